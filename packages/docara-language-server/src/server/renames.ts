import type {FileRename, TextEdit, WorkspaceEdit} from 'vscode-languageserver'
import type {Session} from './open-page.js'
import {toPath} from './paths.js'
import type {ResultOf} from './providers.js'

/** What to change in the pages, before files are renamed. None of them need be open. */
export async function editsForRenames(
  renames: FileRename[],
  {workspace, files}: Session
): Promise<WorkspaceEdit | null> {
  const moves = renames.map(({oldUri, newUri}) => [toPath(oldUri), toPath(newUri)])
  const changes: Record<string, TextEdit[]> = {}
  for (const [project, uri] of new Map(renames.map(({oldUri}) => [workspace.projectOf(oldUri), oldUri]))) {
    if (!project.config) continue
    const query = {feature: 'renameEdits' as const, args: [moves], text: '', isMdx: false, home: workspace.homeOf(uri)}
    const edits = (await project.provide(() => ({...query, others: files.textsBeside('')}))) as
      | ResultOf<'renameEdits'>
      | undefined
    for (const {path, range, text} of edits ?? [])
      changes[files.uriOf(path)] = [...(changes[files.uriOf(path)] ?? []), {range, newText: text}]
  }
  return Object.keys(changes).length > 0 ? {changes} : null
}

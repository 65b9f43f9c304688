import type MarkdownIt from 'markdown-it'
import {realPath} from 'remark-docara-tags/internal-files'
import {commands, type ExtensionContext, type FileSystemWatcher, type Uri, workspace} from 'vscode'
import {Pages} from '../preview/pages.js'
import {showTags} from '../preview/plugin.js'
import {onUnsaved} from './unsaved.js'

/** What VS Code's Markdown extension asks of one that has `markdown.markdownItPlugins`. */
export interface PreviewApi {
  extendMarkdownIt(md: MarkdownIt): MarkdownIt
}

/** A checkout changes many files at once. */
const gatherMs = 100

export function startPreview(context: ExtensionContext, watcher: FileSystemWatcher): PreviewApi {
  const unsavedTexts = new Map<string, string>()
  const pages = new Pages({
    relayFile: context.asAbsolutePath('dist/preview-relay.cjs'),
    workerFile: context.asAbsolutePath('dist/preview-worker.cjs'),
    unsavedTexts,
    trustedFolders: () => (workspace.isTrusted ? (workspace.workspaceFolders ?? []).map(({uri}) => uri.fsPath) : []),
    refresh: () => void commands.executeCommand('markdown.preview.refresh')
  })
  const changed: string[] = []
  const onFile = ({fsPath}: Uri): void => {
    if (changed.push(fsPath) === 1) setTimeout(() => pages.filesChanged(changed.splice(0)), gatherMs)
  }
  context.subscriptions.push(
    pages,
    ...onUnsaved(({uri}, text) => {
      if (text === undefined) unsavedTexts.delete(realPath(uri.fsPath))
      else unsavedTexts.set(realPath(uri.fsPath), text)
      onFile(uri)
    }),
    watcher.onDidChange(onFile),
    watcher.onDidCreate(onFile),
    watcher.onDidDelete(onFile),
    workspace.onDidGrantWorkspaceTrust(() => pages.filesChanged([])),
    workspace.onDidChangeWorkspaceFolders(() => pages.filesChanged([]))
  )
  return {extendMarkdownIt: (md) => showTags(md, pages)}
}

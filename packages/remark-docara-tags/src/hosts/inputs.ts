import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {VFile} from 'vfile'
import {detailsOf} from '../config/details.js'
import {lockfilesOf} from '../config/sources.js'
import {pageStateOf} from '../core/page-state.js'
import {isFile} from '../files/paths.js'
import {configUsedBy} from '../project/page-config.js'
import {sourcesOf} from '../reuse/origins.js'

/** What a bundler's cache has to know of a page, besides its text. */
export interface PageInputs {
  files: string[]
  /** The paths that were looked for in vain. */
  missing: string[]
  readsEnvironment: boolean
}

let ownLockfiles: string[] | undefined

export function inputsOf(page: VFile): PageInputs {
  // A new version of this package changes every page.
  ownLockfiles ??= lockfilesOf(fileURLToPath(import.meta.url))
  const {packageFiles, readsEnvironment} = detailsOf(configUsedBy(page))
  const inputs: PageInputs = {files: [], missing: [], readsEnvironment}
  for (const path of [...pageStateOf(page).reads.keys(), ...tagFilesNamedBy(page), ...packageFiles, ...ownLockfiles]) {
    inputs[isFile(path) ? 'files' : 'missing'].push(path)
  }
  return inputs
}

/** The files that would make tags of the words after a `!` in a page. A host that watches them sees a new tag. */
export function tagFilesNamedBy(page: VFile): string[] {
  const {tagFolders} = detailsOf(configUsedBy(page))
  const names =
    tagFolders.length > 0
      ? new Set(
          sourcesOf(page)
            .join(' ')
            .match(/(?<=!)(?!end)\p{L}[\p{L}\p{M}\d_-]*/gu)
        )
      : []
  return tagFolders.flatMap((folder) => Array.from(names, (name) => join(folder, `${name}.md`)))
}

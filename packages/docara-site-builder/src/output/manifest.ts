// The list of the files that the builder wrote. It replaces and deletes no others.
import {readFileSync} from 'node:fs'

export const manifestName = '.docara-files.json'

export interface Written {
  path: string
  hash: string
  size: number
  modified: number
  /** What a page, or a group of files such as a search index, was made from. */
  origin?: string
}

/** Whether a path stays in the output folder, clear of the builder's own records. */
export function isOutputPath(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)|[\\\0]|^\.docara-/i.test(path)
}

/** The entries, none when there is no manifest, or `undefined` when it is damaged. */
export function readManifest(file: string): Written[] | undefined {
  try {
    const {files} = JSON.parse(readFileSync(file, 'utf8')) as {files: Written[]}
    return files.every(({path, hash}) => typeof path === 'string' && typeof hash === 'string' && isOutputPath(path))
      ? files
      : undefined
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? [] : undefined
  }
}

export function formatManifest(files: Written[]): string {
  return JSON.stringify({version: 1, files})
}

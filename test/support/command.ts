import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fromRoot, tempFolder} from './files'

export const bin = fromRoot('packages/remark-docara-tags/bin.js')

/** A folder with `files`, in which `docara-tags` runs. */
export function commandIn(files) {
  const root = tempFolder(files)
  return {
    root,
    run: (...args) => spawnSync(process.execPath, [bin, ...args], {cwd: root, encoding: 'utf8'}),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    list: (folder) =>
      readdirSync(join(root, folder), {recursive: true})
        .filter((name) => /\.(?:md|txt)$/.test(name))
        .sort()
  }
}

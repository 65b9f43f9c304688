import {relative} from 'node:path'
import {loadConfig} from 'remark-docara-tags/config'
import {loadConfigSync} from '../../packages/remark-docara-tags/dist/config/load.js'
import {type Files, tempFolder, writeFiles} from '../support/files'

export type {Files}

/** Both ways to load, which must agree wherever nothing waits. */
export const loaders = [
  ['loadConfig', loadConfig],
  ['loadConfigSync', async (from, options?) => loadConfigSync(from, options)]
] as const

/** A folder with no `node_modules` or `package.json`. */
export function project(files: Files) {
  const root = tempFolder(files)
  return {root, write: (changes: Files) => writeFiles(root, changes), name: (path: string) => relative(root, path)}
}

/** The files of an installed package named `pkg`. */
export const pkg = (manifest: object, files: Files): Files => ({
  'node_modules/pkg/package.json': JSON.stringify({name: 'pkg', ...manifest}),
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/pkg/${name}`, text]))
})

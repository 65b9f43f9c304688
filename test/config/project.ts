import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, relative} from 'node:path'
import {loadConfig} from 'remark-docara-tags/config'
import {onTestFinished} from 'vitest'
import {loadConfigSync} from '../../packages/remark-docara-tags/dist/config/load.js'

export type Files = Record<string, string | Buffer>

/** Both ways to load, which must agree wherever nothing waits. */
export const loaders = [
  ['loadConfig', loadConfig],
  ['loadConfigSync', async (from, options?) => loadConfigSync(from, options)]
] as const

/** A folder with no `node_modules` or `package.json`, which is removed when the test ends. */
export function project(files: Files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'docara-config-')))
  onTestFinished(() => rmSync(root, {recursive: true, force: true}))
  const write = (changes: Files) => {
    for (const [name, content] of Object.entries(changes)) {
      mkdirSync(dirname(join(root, name)), {recursive: true})
      writeFileSync(join(root, name), content)
    }
  }
  write(files)
  return {root, write, name: (path: string) => relative(root, path)}
}

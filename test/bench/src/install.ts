import {execFileSync} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

const packed = [
  'docara-tag-registry',
  'micromark-extension-docara-tags',
  'mdast-util-docara-tags',
  'remark-docara-tags'
]

/** Installs the plugin's tarballs and `others` in the empty folder `project`. */
export function installPacked(project: string, others: string[]): void {
  const pack = fileURLToPath(new URL('../../../scripts/pack.mjs', import.meta.url))
  const tarballs = execFileSync(process.execPath, [pack, project, ...packed], {encoding: 'utf8'})
    .trim()
    .split('\n')
  writeFileSync(join(project, 'package.json'), '{}')
  const args = ['install', '--prefer-offline', '--no-audit', ...tarballs, ...others]
  execFileSync('npm', args, {cwd: project, shell: process.platform === 'win32'})
}

import {execFileSync, execSync} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {repository} from './measure.js'

const packed = [
  'docara-tag-registry',
  'micromark-extension-docara-tags',
  'mdast-util-docara-tags',
  'remark-docara-tags'
]

/** Installs the plugin's tarballs and `others` in the empty folder `project`. */
export function installPacked(project: string, others: string[], checkout: string = repository): void {
  const pack = join(checkout, 'scripts/pack.mjs')
  const tarballs = execFileSync(process.execPath, [pack, project, ...packed], {encoding: 'utf8'})
    .trim()
    .split('\n')
  writeFileSync(join(project, 'package.json'), '{}')
  // Windows needs a shell for npm, which would split a whole path with a space.
  const specs = [...tarballs.map((path) => `./${basename(path)}`), ...others]
  execSync(`npm install --prefer-offline --no-audit ${specs.join(' ')}`, {cwd: project})
}

/** Installs the plugin from the repository's git URL, and so as it is committed, and `others`. */
export function installFromGit(project: string, others: string[]): void {
  const dependencies = {'remark-docara-tags': `git+${pathToFileURL(repository)}`}
  writeFileSync(join(project, 'package.json'), JSON.stringify({dependencies}))
  execSync(`npm install --prefer-offline --no-audit ${others.join(' ')}`, {cwd: project})
}

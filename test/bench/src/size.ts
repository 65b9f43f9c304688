import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {benchmarkImport} from './import-time.js'
import {printTable} from './measure.js'

const remark = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']
const packed = [
  'docara-tag-registry',
  'micromark-extension-docara-tags',
  'mdast-util-docara-tags',
  'remark-docara-tags'
]

/** Packages as one minified browser script that sets `globalThis.bundled` to the list of their exports. */
export function bundleForBrowser(
  packages: string[],
  resolveDir: string = fileURLToPath(new URL('.', import.meta.url)),
  conditions: string[] = []
): string {
  const imports = packages.map((name, index) => `import * as m${index} from '${name}'`)
  const contents = `${imports.join('\n')}\nglobalThis.bundled = [${packages.map((_, index) => `m${index}`)}]`
  const options = {stdin: {contents, resolveDir}, conditions: ['module', ...conditions], bundle: true, minify: true}
  return buildSync({...options, write: false}).outputFiles[0]?.text ?? ''
}

/** Weighs what a user gets: the tarballs, which differ from the workspace's modules, installed by npm. */
export function benchmarkSize(): void {
  const project = mkdtempSync(join(tmpdir(), 'docara-size-'))
  try {
    install(project)
    printSizes(project)
    benchmarkImport(project, remark)
  } finally {
    rmSync(project, {recursive: true, force: true})
  }
}

function install(project: string): void {
  const pack = fileURLToPath(new URL('../../../scripts/pack.mjs', import.meta.url))
  const tarballs = execFileSync(process.execPath, [pack, project, ...packed], {encoding: 'utf8'})
    .trim()
    .split('\n')
  writeFileSync(join(project, 'package.json'), '{}')
  const args = ['install', '--prefer-offline', '--no-audit', ...tarballs, ...remark, 'remark-directive']
  execFileSync('npm', args, {cwd: project, shell: process.platform === 'win32'})
}

function printSizes(project: string): void {
  const weigh = (packages: string[], conditions: string[] = []): number[] => {
    const script = bundleForBrowser([...remark, ...packages], project, conditions)
    return [Buffer.byteLength(script), gzipSync(script).length]
  }
  const inKilobytes = (bytes: number[]): string[] => bytes.map((size) => (size / 1000).toFixed(1))
  const added = (name: string, packages: string[], conditions: string[] = []): string[] => {
    const without = weigh([], conditions)
    return [name, ...inKilobytes(weigh(packages, conditions).map((size, index) => size - (without[index] ?? 0)))]
  }

  printTable(
    ['Bundle, in kB', 'Minified', 'Gzipped'],
    [
      ['remark to HTML', ...inKilobytes(weigh([]))],
      added('`/render` with all tags adds', ['remark-docara-tags/render']),
      added('The same under the `development` condition', ['remark-docara-tags/render'], ['development']),
      added('The main entry adds', ['remark-docara-tags']),
      added('remark-directive adds', ['remark-directive'])
    ]
  )
}

import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {benchmarkImport} from './import-time.js'
import {installFromGit, installPacked} from './install.js'
import {printTable} from './measure.js'

export const remark: string[] = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']

/** Packages as one minified browser script that sets `globalThis.bundled` to the list of their exports. */
export function bundleForBrowser(
  packages: string[],
  resolveDir: string = fileURLToPath(new URL('.', import.meta.url))
): string {
  const imports = packages.map((name, index) => `import * as m${index} from '${name}'`)
  const contents = `${imports.join('\n')}\nglobalThis.bundled = [${packages.map((_, index) => `m${index}`)}]`
  const {outputFiles} = buildSync({stdin: {contents, resolveDir}, bundle: true, minify: true, write: false})
  return outputFiles[0]?.text ?? ''
}

/** Weighs what a user gets: the tarballs, which differ from the workspace's modules, installed by npm. */
export function benchmarkSize(): void {
  const project = mkdtempSync(join(tmpdir(), 'docara-size-'))
  const fromGit = mkdtempSync(join(tmpdir(), 'docara-git-'))
  try {
    installPacked(project, [...remark, 'remark-directive'])
    printSizes(project)
    installFromGit(fromGit, remark)
    benchmarkImport(project, fromGit, remark)
  } finally {
    for (const folder of [project, fromGit]) rmSync(folder, {recursive: true, force: true})
  }
}

/** The bytes of remark with `packages`, as `project` has them installed. */
export function weigh(project: string, packages: string[]): [minified: number, gzipped: number] {
  const script = bundleForBrowser([...remark, ...packages], project)
  return [Buffer.byteLength(script), gzipSync(script).length]
}

function printSizes(project: string): void {
  const inKilobytes = (bytes: number[]): string[] => bytes.map((size) => (size / 1000).toFixed(1))
  const without = weigh(project, [])
  const added = (name: string, packages: string[]): string[] => [
    name,
    ...inKilobytes(weigh(project, packages).map((size, index) => size - (without[index] ?? 0)))
  ]

  printTable(
    ['Bundle, in kB', 'Minified', 'Gzipped'],
    [
      ['remark to HTML', ...inKilobytes(without)],
      added('`/render` with all tags adds', ['remark-docara-tags/render']),
      added('The main entry adds', ['remark-docara-tags']),
      added('remark-directive adds', ['remark-directive'])
    ]
  )
}

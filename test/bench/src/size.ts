import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {printTable} from './measure.js'

const remark = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']

/** Packages as one minified browser script that sets `globalThis.bundled` to the list of their exports. */
export function bundleForBrowser(packages: string[]): string {
  const imports = packages.map((name, index) => `import * as m${index} from '${name}'`)
  const contents = `${imports.join('\n')}\nglobalThis.bundled = [${packages.map((_, index) => `m${index}`)}]`
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  const {outputFiles} = buildSync({stdin: {contents, resolveDir}, bundle: true, minify: true, write: false})
  return outputFiles[0]?.text ?? ''
}

export function benchmarkSize(): void {
  const sizes = [remark, [...remark, 'remark-docara-tags']].map((packages) => {
    const script = bundleForBrowser(packages)
    return [Buffer.byteLength(script), gzipSync(script).length]
  })
  const [without = [], withPlugin = []] = sizes
  const added = withPlugin.map((size, index) => size - (without[index] ?? 0))
  const row = (name: string, bytes: number[]): string[] => [name, ...bytes.map((size) => (size / 1000).toFixed(1))]
  printTable(['Bundle, in kB', 'Minified', 'Gzipped'], [row('remark to HTML', without), row('The plugin adds', added)])
}

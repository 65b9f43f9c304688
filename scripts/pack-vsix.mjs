// `node scripts/pack-vsix.mjs DIR`: writes the VS Code extension, which holds the client, the built server and the
// grammar. A .vsix is a zip file with two manifests; vsce, which also makes one, needs a newer Node than the project.
import {existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, extname, join, relative, resolve, sep} from 'node:path'
import {unheldImports} from './unheld-imports.mjs'
import {root} from './workspace.mjs'

/** @typedef {Record<string, Uint8Array>} Files */

const server = join(root, 'packages/docara-language-server')
const plugin = join(root, 'packages/remark-docara-tags')
const requireFromServer = createRequire(join(server, 'package.json'))
/** @type {typeof import('../packages/docara-language-server/node_modules/esbuild/lib/main.js')} */
const {buildSync} = requireFromServer('esbuild')
/** @type {{zipSync(files: Files, options: {mtime: string}): Uint8Array}} */
const {zipSync} = requireFromServer('fflate')

/** @type {(path: string) => {version: string} & Record<string, unknown>} */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
/** @type {(value: object) => Uint8Array} */
const json = (value) => Buffer.from(`${JSON.stringify(value, undefined, 2)}\n`)
/** @type {(from: string, path: string) => string} */
const nameIn = (from, path) => relative(from, path).replaceAll(sep, '/')

/**
 * The client's files as CommonJS, which VS Code loads, and the server's as modules, each where the package has it.
 *
 * @returns {{files: Files, inputs: string[]}}
 */
function bundle() {
  const common = /** @type {const} */ ({bundle: true, platform: 'node', write: false, metafile: true})
  // The label marks code that falls back on an installed package, and the extension has none beside it.
  const trimmed = {minifyWhitespace: true, minifySyntax: true, dropLabels: ['INSTALLED']}
  const shared = {...common, ...trimmed, absWorkingDir: server, target: 'node20'}
  const foundByPath = ['esbuild-wasm', './esbuild-thread.cjs']
  const results = [
    buildSync({
      ...shared,
      entryPoints: {
        client: 'dist/vscode/extension.js',
        'preview-relay': 'dist/preview/relay.js',
        'preview-worker': 'dist/preview/worker.js'
      },
      outdir: 'dist',
      outExtension: {'.js': '.cjs'},
      external: ['vscode', ...foundByPath],
      define: {'import.meta.url': 'undefined'}
    }),
    buildSync({...shared, entryPoints: ['dist/vscode/keep-tabs.js'], outfile: 'media/keep-tabs.js', format: 'iife'}),
    buildSync({
      ...shared,
      entryPoints: ['dist/server/cli.js', 'dist/server/worker.js'],
      outdir: 'dist/server',
      allowOverwrite: true,
      format: 'esm',
      external: foundByPath,
      banner: {js: "const require = (await import('node:module')).createRequire(import.meta.url);"}
    })
  ]
  const outputs = results.flatMap(({outputFiles}) => outputFiles)
  return {
    files: Object.fromEntries(outputs.map(({path, contents}) => [nameIn(server, path), contents])),
    inputs: results.flatMap(({metafile}) => Object.keys(metafile.inputs).map((path) => resolve(server, path)))
  }
}

/** @returns {Files} */
function esbuildFiles() {
  const folder = dirname(createRequire(join(plugin, 'package.json')).resolve('esbuild-wasm/package.json'))
  const names = ['package.json', 'LICENSE.md', 'lib/browser.js', 'esbuild.wasm']
  const runners = ['esbuild-thread.cjs', 'esbuild-process.cjs']
  return Object.fromEntries([
    ...names.map((name) => [`node_modules/esbuild-wasm/${name}`, readFileSync(join(folder, name))]),
    // The client's worker loads configs for the preview, and the server for all else.
    ...['dist', 'dist/server'].flatMap((beside) =>
      runners.map((name) => [`${beside}/${name}`, readFileSync(join(plugin, 'dist/config', name))])
    )
  ])
}

/**
 * @param {string[]} inputs The bundled files.
 * @returns {Uint8Array} The licence of each package that they come from.
 */
function notices(inputs) {
  const folders = new Set(inputs.flatMap((path) => /.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? []))
  const texts = [...folders].sort().map((folder) => {
    const {name, version, license} = readJson(join(folder, 'package.json'))
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
    return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`
  })
  return Buffer.from(texts.join('\n----\n\n'))
}

/**
 * @param {Record<string, unknown>} manifest
 * @returns {string}
 */
function vsixManifest({name, version, publisher, displayName, description, engines}) {
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${Object(engines).vscode}"/></Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`
}

/**
 * @param {string[]} names
 * @returns {string}
 */
function contentTypes(names) {
  const types = [...new Set(names.map(extname).filter(Boolean))].map(
    (extension) => `<Default Extension="${extension}" ContentType="application/octet-stream"/>`
  )
  return `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>
`
}

const [folder] = process.argv.slice(2)
if (!folder || !existsSync(join(server, 'dist/server/cli.js'))) {
  console.error(folder ? 'The server is not built. Run: npm run pack -- DIR' : 'Usage: node scripts/pack-vsix.mjs DIR')
  process.exit(2)
}

const {version} = readJson(join(server, 'package.json'))
// With the name of the extension that is the grammar alone, it takes that one's place.
const {contributes, ...grammarOnly} = readJson(join(plugin, 'vscode/package.json'))
const own = readJson(join(server, 'vscode-manifest.json'))
/** @type {Record<string, unknown>} */
const manifest = {...grammarOnly, ...own, version, contributes: Object.assign({}, contributes, own.contributes)}
const {files: code, inputs} = bundle()

/** @type {Files} */
const extension = {
  ...code,
  ...esbuildFiles(),
  'package.json': json(manifest),
  'dist/server/package.json': json({type: 'module'}),
  'docara-tags.tmLanguage.json': readFileSync(join(plugin, 'vscode/docara-tags.tmLanguage.json')),
  'media/style.css': readFileSync(join(plugin, 'style.css')),
  'media/preview.css': readFileSync(join(server, 'media/preview.css')),
  'README.md': readFileSync(join(server, 'README.md')),
  'LICENSE.txt': readFileSync(join(root, 'LICENSE')),
  'ThirdPartyNotices.txt': notices(inputs)
}
const unheld = unheldImports(extension, ['vscode'])
if (unheld.length > 0) {
  console.error(`The extension does not hold all that its code needs:\n  ${unheld.join('\n  ')}`)
  process.exit(1)
}

/** @type {Files} */
const files = {
  'extension.vsixmanifest': Buffer.from(vsixManifest(manifest)),
  ...Object.fromEntries(Object.entries(extension).map(([name, contents]) => [`extension/${name}`, contents]))
}
files['[Content_Types].xml'] = Buffer.from(contentTypes(Object.keys(files)))

const path = resolve(folder, `${manifest.name}-${version}.vsix`)
mkdirSync(dirname(path), {recursive: true})
// With a fixed time, the same sources give the same bytes.
writeFileSync(path, zipSync(files, {mtime: '2020-01-01T12:00:00'}))
console.log(path)

// `npm run pack -- DIR [NAME…]`: writes a tarball of each package that is not private, or of those named, and with
// all of them the VS Code extension. The tarballs install together, with no script.
import {execFileSync, execSync} from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, relative, resolve} from 'node:path'
import {mergeModules} from './merge-modules.mjs'
import {pluginPackages, root} from './workspace.mjs'

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {boolean} [private]
 * @property {string[]} [files]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/** @type {(name: string) => Manifest} */
const manifestOf = (name) => JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'))
const packages = readdirSync(join(root, 'packages')).filter(
  (name) => existsSync(join(root, 'packages', name, 'package.json')) && !manifestOf(name).private
)

/**
 * No registry has these packages, and pnpm and bun look for a dependency nowhere else. A peer they take from the
 * project, where its tarball is installed too.
 *
 * @param {Manifest} manifest
 * @returns {object}
 */
function withSiblingsAsPeers({dependencies = {}, peerDependencies, ...rest}) {
  /** @type {(isSibling: boolean) => Record<string, string>} */
  const pick = (isSibling) =>
    Object.fromEntries(Object.entries(dependencies).filter(([name]) => packages.includes(name) === isSibling))
  const peers = {...pick(true), ...peerDependencies}
  return {...rest, scripts: undefined, devDependencies: undefined, dependencies: pick(false), peerDependencies: peers}
}

/**
 * Messages and readmes point to the manual. Its pictures and its links into the repository stay behind.
 *
 * @param {string} folder
 * @returns {void}
 */
function copyManual(folder) {
  const manual = join(root, 'docs')
  for (const name of readdirSync(manual, {recursive: true, encoding: 'utf8'}).filter((name) => name.endsWith('.md'))) {
    const text = readFileSync(join(manual, name), 'utf8')
      .replace(/^(?:<img .*>|!\[.*\))\n\n?/gm, '')
      .replace(/\[([^[\]]+)\]\((?:\.\.\/)+((?:examples|packages|test)\/[^)]+)\)/g, '$1 (`$2` in the repository)')
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), text)
  }
}

/**
 * @param {string} name
 * @param {string} folder Where to copy the package.
 * @returns {void}
 */
function stage(name, folder) {
  const source = join(root, 'packages', name)
  /** @type {(path: string) => boolean} */
  const filter = (path) => {
    const inside = relative(source, path).replaceAll('\\', '/')
    // The compiler leaves the output of a source file that is gone.
    const [, module, kind] = /^dist\/(.+?)\.(?:d\.)?([cm]?)[jt]s$/.exec(inside) ?? []
    return module ? existsSync(join(source, `src/${module}.${kind}ts`)) : !/^(?:node_modules|test)$/.test(inside)
  }
  cpSync(source, folder, {recursive: true, filter})
  cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'))

  const manifest = manifestOf(name)
  if (name === 'remark-docara-tags') {
    copyManual(join(folder, 'docs'))
    manifest.files?.push('docs')
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(withSiblingsAsPeers(manifest), undefined, 2)}\n`)
}

const [folder, ...named] = process.argv.slice(2)
if (!folder || folder.startsWith('-') || named.some((name) => !packages.includes(name))) {
  console.error(`Usage: npm run pack -- DIR [${packages.join('] [')}]`)
  process.exit(2)
}

const destination = resolve(folder)
// The tests call this script in a workspace that may be built only in part.
const chosen = named.length > 0 ? named : packages.filter((name) => existsSync(join(root, 'packages', name, 'dist')))
const staging = realpathSync(mkdtempSync(join(tmpdir(), 'docara-pack-')))
try {
  mkdirSync(destination, {recursive: true})
  for (const name of new Set([...pluginPackages, ...chosen])) stage(name, join(staging, name))
  await mergeModules((name) => join(staging, name, 'dist'))

  // Into the staging folder, as Windows needs a shell for npm, which would split a destination with a space.
  const folders = chosen.map((name) => `./${name}`).join(' ')
  const output = execSync(`npm pack --loglevel=error ${folders}`, {cwd: staging, encoding: 'utf8'})
  for (const tarball of output.trim().split(/\s+/)) {
    cpSync(join(staging, tarball), join(destination, tarball))
    console.log(join(destination, tarball))
  }
} finally {
  rmSync(staging, {recursive: true, force: true})
}

if (named.length === 0 && chosen.includes('docara-language-server')) {
  execFileSync(process.execPath, [join(root, 'scripts/pack-vsix.mjs'), destination], {stdio: 'inherit'})
}

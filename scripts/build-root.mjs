// `npm install git+…` installs the repository's root, and npm knows no pnpm workspace. So this compiles the four
// packages into one `dist/`, where they import each other by path.
import {cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pluginPackages, root, specifier, tsc} from './workspace.mjs'

const dist = join(root, 'dist')
const packageImport = new RegExp(`(from |import |import\\()(['"])(${pluginPackages.join('|')})(/internal)?\\2`, 'g')

/**
 * @param {string} file
 * @returns {void}
 */
function importByPath(file) {
  const code = readFileSync(file, 'utf8').replace(packageImport, (_, keyword, quote, name, internal) => {
    const target = join(dist, name, 'src', internal ? 'internal.js' : 'index.js')
    return `${keyword}${quote}${specifier(file, target)}${quote}`
  })
  writeFileSync(file, code)
}

// The workspace's own install runs `prepare` too, and has no use for the result.
if (!process.env.DOCARA_WORKSPACE_INSTALL) {
  if (!existsSync(join(root, 'node_modules/typescript'))) {
    console.error('remark-docara-tags cannot be built without its devDependencies. Install its tarballs instead:')
    console.error('run `npm run pack -- DIR` in a clone, and see docs/install.md there.')
    process.exit(1)
  }
  const {mergeModules} = await import('./merge-modules.mjs')

  rmSync(dist, {recursive: true, force: true})
  tsc(['--project', 'scripts/tsconfig.root.json'])
  await mergeModules((name) => join(dist, name, 'src'))
  for (const name of readdirSync(dist, {recursive: true, encoding: 'utf8'})) {
    if (/\.(?:c?js|d\.c?ts)$/.test(name)) importByPath(join(dist, name))
  }
  for (const name of ['style.css', 'style.css.d.ts', 'vscode']) {
    cpSync(join(root, 'packages/remark-docara-tags', name), join(dist, name), {recursive: true})
  }
}

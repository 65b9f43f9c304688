// Which source file imports which, in the repository or in the folder that the command line names. Types count, also in
// `import('…')` and in JSDoc, which Biome's noImportCycles does not see.
import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = resolve(process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url)))
const generatedFolder = /^(?:\.|build_|(?:node_modules|dist|build|out)$)/
const sourceFile = /\.[cm]?[jt]sx?$/
const importedName =
  /(?:^[ \t/*@]*(?:import|export)\b[^'"`;()=]*?\bfrom\s*|^import\s*|\b(?:import|require)\(\s*)['"]([^'"\n]+)['"]/gm

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return generatedFolder.test(entry.name) ? [] : filesIn(path)
    return entry.isFile() ? path : []
  })
}

const files = filesIn(root)
export const sources = new Set(files.filter((file) => sourceFile.test(file)))

/**
 * The files behind the names that the workspace's packages export.
 *
 * @type {Map<string, string>}
 */
const entries = new Map()
for (const manifest of files.filter((file) => /^packages[\\/][^\\/]+[\\/]package\.json$/.test(relative(root, file)))) {
  const {name, exports = {}} = JSON.parse(readFileSync(manifest, 'utf8'))
  for (const [path, target] of Object.entries(exports)) {
    const built = target?.default ?? target
    if (typeof built === 'string') entries.set(name + path.slice(1), join(dirname(manifest), built))
  }
}

/**
 * @param {string} file
 * @returns {string[]} What it imports, as written.
 */
export function specifiersOf(file) {
  return Array.from(readFileSync(file, 'utf8').matchAll(importedName), ([, name = '']) => name)
}

/**
 * @param {string} file
 * @returns {string[]} The source files that it imports.
 */
export function importsOf(file) {
  return specifiersOf(file).flatMap((name) => {
    const target = name.startsWith('.') ? resolve(dirname(file), name) : entries.get(name)
    if (!target) return []
    const path = join(root, relative(root, target).replace(/(?<=^|[\\/])dist(?=[\\/])/, 'src'))
    const stem = path.replace(sourceFile, '')
    const spellings = [path.replace(/js(x?)$/, 'ts$1'), path, `${stem}.ts`, `${stem}.tsx`, join(path, 'index.ts')]
    return spellings.find((spelling) => sources.has(spelling)) ?? []
  })
}

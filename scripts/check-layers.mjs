// `node scripts/check-layers.mjs [FOLDER]`: fails when the plugin's folders import each other against the order of
// docs/architecture.md.
import {readFileSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {join, relative, sep} from 'node:path'
import {importsOf, root, sources, specifiersOf} from './import-graph.mjs'

const src = join(root, 'packages/remark-docara-tags/src')
/** A folder imports from itself and from the rows above its own. */
const rows = [
  ['core'],
  ['tags', 'client'],
  ['render', 'plain'],
  ['files'],
  ['config', 'reuse'],
  ['project'],
  ['hosts', 'prettier', 'cli']
]
/** @type {(folder: string) => number} */
const rowOf = (folder) => rows.findIndex((row) => row.includes(folder))
/** @type {(file: string) => string[]} */
const stepsTo = (file) => relative(src, file).split(sep)
/** @type {(file: string) => boolean} */
const isOfPlugin = (file) => stepsTo(file)[0] !== '..'

const reexport = /\/\/.*|export (?:type )?\{[^}]*\} from '[^']+'/g
const listsOfTags = ['all.ts', 'builtin.ts', 'index.ts', 'sanitize.ts']
/** The last two are types alone. */
const forTags = ['remark-docara-tags/tag-kit', 'hast', 'mdast']

/**
 * @param {string} file
 * @returns {Generator<string>} Each rule that it breaks.
 */
function* faultsOf(file) {
  const [folder = '', name, deeper] = stepsTo(file)
  if (name === undefined) {
    if (readFileSync(file, 'utf8').replace(reexport, '').trim()) yield 'stands at the top, so it may only export'
    return
  }
  if (rowOf(folder) === -1) yield 'is in a folder that scripts/check-layers.mjs does not list'

  for (const imported of importsOf(file).filter(isOfPlugin)) {
    const [other = '', inner] = stepsTo(imported)
    if (inner === undefined) yield `imports the entry ${other}`
    else if (other !== folder && rowOf(other) >= rowOf(folder))
      yield `imports from ${other}/, which is not above ${folder}/`
  }
  const isShippedTag = folder === 'tags' && deeper === undefined && !listsOfTags.includes(name)
  for (const specifier of specifiersOf(file)) {
    if (isShippedTag && !forTags.includes(specifier)) yield `imports ${specifier}, so a copy of it would not work`
    if (isBuiltin(specifier) && rowOf(folder) < rowOf('files'))
      yield `imports ${specifier}, but has to run in a browser`
  }
}

const files = [...sources].filter(isOfPlugin)
const faults = files.flatMap((file) => Array.from(faultsOf(file), (fault) => `${relative(root, file)} ${fault}`))
if (files.length === 0) faults.push(`There is no source file in ${src}`)
for (const fault of faults) console.error(fault)
if (faults.length > 0) process.exitCode = 1
else console.log(`The plugin's ${files.length} files import one way.`)

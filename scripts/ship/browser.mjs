// The build of /render for a browser in production: one file, without what only advises an author.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {build} from 'esbuild'
import {edit} from './syntax.mjs'

/** @typedef {import('./syntax.mjs').Node} Node */
/** @typedef {import('./syntax.mjs').Edit} Edit */

/** How to thin each module, by the end of its path. None of this changes a tree. */
const thinned = /** @type {Array<[RegExp, (code: string) => string]>} */ ([
  [/\/near-misses\/index\.js$/, () => 'export const withNearMisses = (tree, source, findings) => findings.warnings'],
  [/\/attributes\/title-doubts\.js$/, () => 'export function reportTitleDoubts() {}'],
  [/\/from-markdown\/suggest\.js$/, () => 'export function nearestName() {}'],
  [/\/from-markdown\/warnings\.js$/, (code) => edit(code, firstSentence)],
  [
    /\/attributes\/resolve\.js$/,
    (code) => edit(code, (node, ancestors) => (isWarning(ancestors.at(-1)) ? firstSentence(node) : undefined))
  ],
  [/\/(?:tags|builtin)\/[\w-]+\.js$/, (code) => edit(code, withoutDescription)]
])

/**
 * @param {Node | undefined} node
 * @returns {boolean}
 */
function isWarning(node) {
  const method = node?.type === 'CallExpression' && node.callee.type === 'MemberExpression' && node.callee.property
  return Boolean(method && method.type === 'Identifier' && method.name === 'warn')
}

/**
 * A warning says what is wrong, and then what to do.
 *
 * @param {Node} node
 * @returns {Edit[] | undefined}
 */
function firstSentence(node) {
  const part = node.type === 'TemplateLiteral' ? node.quasis.find(({value}) => value.raw.includes('. ')) : undefined
  return part && [{start: part.start + part.value.raw.indexOf('. '), end: node.end, text: '`'}]
}

/**
 * What an editor shows of a tag and its attributes. That of a required attribute stays, for its warning.
 *
 * @param {Node} node
 * @param {Node[]} ancestors
 * @returns {Edit[] | undefined}
 */
function withoutDescription(node, ancestors) {
  const call = ancestors.at(-2)
  if (node.type !== 'Property' || call?.type !== 'CallExpression' || call.callee.type !== 'Identifier') return undefined

  const key = node.key.type === 'Identifier' ? node.key.name : undefined
  if (call.callee.name === 'defineTag' && key === 'description')
    return [{start: node.start, end: node.end + 1, text: ''}]
  if (call.callee.name !== 'schema') return undefined

  const isChecked = call.arguments.some((argument) => argument.type === 'Literal' && argument.value === key)
  const text = node.value.type === 'ArrayExpression' ? node.value.elements[0] : isChecked ? undefined : node.value
  return text?.type === 'Literal' ? [{start: text.start, end: text.end, text: "''"}] : []
}

/**
 * Writes `render/browser.js`. Call it before the modules are merged.
 *
 * @param {Record<string, string>} dists The folder of each package's modules, by its name.
 * @returns {Promise<void>}
 */
export async function buildForBrowser(dists) {
  const folder = join(dists['remark-docara-tags'] ?? '', 'render')
  const unused = new Set(thinned)

  /** @type {import('esbuild').Plugin} */
  const plugin = {
    name: 'thin',
    setup({onResolve, onLoad}) {
      onResolve({filter: /^[^.]/}, ({path}) => {
        const [name = '', entry = 'index'] = path.split('/')
        const dist = dists[name]
        return {...(dist ? {path: join(dist, `${entry}.js`)} : {external: true}), sideEffects: false}
      })
      onResolve({filter: /^\./}, ({path, resolveDir}) => ({path: join(resolveDir, path), sideEffects: false}))
      onLoad({filter: /\.js$/}, ({path}) => {
        const rule = thinned.find(([pattern]) => pattern.test(path.replaceAll('\\', '/')))
        if (rule) unused.delete(rule)
        return rule && {contents: rule[1](readFileSync(path, 'utf8'))}
      })
    }
  }
  const {outputFiles} = await build({
    absWorkingDir: folder,
    entryPoints: ['./index.js'],
    bundle: true,
    format: 'esm',
    minifySyntax: true,
    tsconfigRaw: {},
    write: false,
    plugins: [plugin]
  })
  for (const [pattern] of unused) throw new Error(`The browser build expects a module that matches ${pattern}`)
  writeFileSync(join(folder, 'browser.js'), outputFiles[0]?.text ?? '')
}

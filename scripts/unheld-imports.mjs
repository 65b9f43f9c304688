// Finds what packed code looks for at run time, and would find only on a machine that happens to have it.
import {isBuiltin} from 'node:module'
import {posix} from 'node:path'
import {parse} from 'acorn'

/** @typedef {import('acorn').AnyNode} Node */

/**
 * @param {unknown} value
 * @returns {Generator<Node>}
 */
function* nodesIn(value) {
  if (!value || typeof value !== 'object') return
  if ('type' in value) yield/** @type {Node} */ (value)
  for (const child of Object.values(value)) yield* nodesIn(child)
}

/**
 * @param {Node} callee
 * @returns {string} Its last name, without what a bundler adds, as in `(0, module2.createRequire)` or `__require3`.
 */
function nameOf(callee) {
  if (callee.type === 'SequenceExpression') return nameOf(callee.expressions.at(-1) ?? callee)
  if (callee.type === 'MemberExpression') return nameOf(callee.property)
  return callee.type === 'Identifier' ? callee.name.replace(/^_+|\d+$/g, '') : ''
}

/**
 * @param {Node} callee
 * @returns {boolean} Whether it is `require`, `createRequire(…)`, or the `resolve` of one of those or of `import.meta`.
 */
function looksUp(callee) {
  if (callee.type === 'CallExpression') return nameOf(callee.callee) === 'createRequire'
  if (callee.type !== 'MemberExpression') return nameOf(callee) === 'require'
  return nameOf(callee) === 'resolve' && (callee.object.type === 'MetaProperty' || looksUp(callee.object))
}

/**
 * @param {Node | null | undefined} node
 * @returns {string | undefined}
 */
function textOf(node) {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/**
 * @param {Node} node
 * @param {string} folder That of the file which holds it.
 * @returns {string | undefined} The specifier that it looks for. One that is computed is the user's, and gives none.
 */
function specifierOf(node, folder) {
  if ('source' in node) return textOf(node.source)
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined
  const [first, base] = node.arguments
  const text = textOf(first)
  if (text === undefined || looksUp(node.callee)) return text
  // VS Code's way to name a file of the extension.
  if (nameOf(node.callee) === 'asAbsolutePath') return `./${posix.relative(folder, text)}`
  const isBeside = nameOf(node.callee) === 'URL' && [...nodesIn(base)].some(({type}) => type === 'MetaProperty')
  return isBeside ? `./${posix.normalize(text)}` : undefined
}

/**
 * @param {Record<string, Uint8Array>} files All that is packed, by path.
 * @param {string[]} provided The modules that the host gives.
 * @returns {string[]} A line for each specifier that leads to none of the files.
 */
export function unheldImports(files, provided) {
  const paths = Object.keys(files)
  /** @type {(specifier: string, folder: string) => boolean} */
  const isHeld = (specifier, folder) =>
    isBuiltin(specifier) ||
    provided.includes(specifier) ||
    paths.includes(posix.join(specifier.startsWith('.') ? folder : 'node_modules', specifier))

  return Object.entries(files).flatMap(([path, contents]) => {
    if (!/\.[cm]?js$/.test(path)) return []
    const folder = posix.dirname(path)
    const sourceType = path.endsWith('.cjs') ? 'script' : 'module'
    const tree = parse(Buffer.from(contents).toString(), {ecmaVersion: 'latest', sourceType})
    const specifiers = new Set([...nodesIn(tree)].flatMap((node) => specifierOf(node, folder) ?? []))
    return [...specifiers].filter((one) => !isHeld(one, folder)).map((one) => `${path} looks for "${one}"`)
  })
}

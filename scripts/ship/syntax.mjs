// Edits JavaScript by its syntax tree.
import {parse} from 'acorn'

/** @typedef {import('acorn').AnyNode} Node */
/** @typedef {{start: number, end: number, text: string}} Edit */

/**
 * @param {string} code
 * @param {(node: Node, ancestors: Node[]) => Edit[] | undefined} visit Gives a node's edits, or nothing to go on into it.
 * @returns {string}
 */
export function edit(code, visit) {
  /** @type {(value: unknown, ancestors: Node[]) => Edit[]} */
  const walk = (value, ancestors) => {
    if (Array.isArray(value)) return value.flatMap((item) => walk(item, ancestors))
    if (typeof value !== 'object' || value === null || !('type' in value)) return []
    const node = /** @type {Node} */ (value)
    return visit(node, ancestors) ?? walk(Object.values(node), [...ancestors, node])
  }
  return walk(parse(code, {ecmaVersion: 'latest', sourceType: 'module'}), [])
    .sort((a, b) => b.start - a.start)
    .reduce((text, change) => text.slice(0, change.start) + change.text + text.slice(change.end), code)
}

/**
 * A bundler drops a whole unused module of a package without side effects, but within a file it keeps every call.
 * So that a merged file loses as much, this marks the values of its top-level variables as free of side effects.
 *
 * @param {string} code
 * @returns {string}
 */
export function markPure(code) {
  return edit(code, (node, ancestors) => {
    if (node.type === 'Program' || (node.type === 'VariableDeclaration' && ancestors.length === 1)) return undefined
    const value = node.type === 'VariableDeclarator' ? node.init : undefined
    if (!value || /Function|Class|Literal/.test(value.type)) return []
    const text = code.slice(value.start, value.end)
    if (!/\.\.\.|`|\(/.test(text.replace(/^new (?:Weak)?(?:Map|Set)\(\)$/, ''))) return []
    const start = code.indexOf('=', node.start) + 1
    return [{start, end: node.end, text: ` /* @__PURE__ */ (() => (${text}))()`}]
  })
}

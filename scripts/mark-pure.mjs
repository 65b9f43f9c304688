import {parse} from 'acorn'

/**
 * A bundler drops a whole unused module of a package without side effects, but within a file it keeps every call.
 * So that a merged file loses as much, this marks the values of its top-level variables as free of side effects.
 *
 * @param {string} code
 * @returns {string}
 */
export function markPure(code) {
  const {body} = parse(code, {ecmaVersion: 'latest', sourceType: 'module'})
  const variables = body.flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))

  return variables.reduceRight((marked, {id, init, end}) => {
    if (!init || /Function|Class|^Literal$/.test(init.type)) return marked
    const value = code.slice(init.start, init.end)
    if (!/\.\.\.|[`(]/.test(value) || /^new \w+\(\)$/.test(value)) return marked
    return `${marked.slice(0, id.end)} = /* @__PURE__ */ (() => (${value}))()${marked.slice(end)}`
  }, code)
}

// Keeps an author's variables apart from the names that Edge and Node have taken.
import type {Parser} from 'edge-parser'

/** Edge's compiled code has variables named `state`, `template` and `out`, which an author's would hide. */
export function freeNames({options, stack}: Parser): void {
  Object.assign(options, {statePropertyName: '$state', escapeCallPath: ['$template', 'escape'], localVariables: []})
  const define = stack.defineVariable.bind(stack)
  stack.defineVariable = (name) => {
    if (name === 'out') throw new Error('the name "out" is reserved, so give the variable another')
    define(name)
  }
}

/** Edge reads a name that Node has too, such as `process`, as the global. A variable of that name must come first. */
export function withVariablesFirst(code: string, globalNames: Set<string>): string {
  const getters = [...globalNames].map(
    (name) => `get ${name}() { return Object.hasOwn($state, '${name}') ? $state.${name} : globalThis.${name} }`
  )
  return getters.length > 0 ? `with ({${getters}}) {\n${code}\n}` : code
}

/** The names of globals in a template's expressions. The set fills as the parser works. */
export function watchGlobals({stack}: Parser): Set<string> {
  const names = new Set<string>()
  const isLocal = stack.has.bind(stack)
  stack.has = (name) => {
    if (name in globalThis && name !== 'undefined') names.add(name)
    return isLocal(name)
  }
  return names
}

// Keeps an author's variables apart from the names that Edge and Node have taken.
import type {Parser} from 'edge-parser'

/** Compiled code gathers its text in `out`, which an author's variable would hide. */
export function reserveOut({stack}: Parser): void {
  const define = stack.defineVariable.bind(stack)
  stack.defineVariable = (name) => {
    if (name === 'out') throw new Error('the name "out" is reserved, so give the variable another')
    define(name)
  }
}

/** The names that a template reads but does not declare. The set fills as the parser works. */
export function watchFreeNames({stack}: Parser): Set<string> {
  const names = new Set<string>()
  const isLocal = stack.has.bind(stack)
  stack.has = (name) => {
    if (!isLocal(name)) names.add(name)
    return isLocal(name)
  }
  return names
}

/**
 * Edge reads a name that Node has too, such as `process`, as the global: a variable of that name must come first. A
 * name such as `$title` is valid JavaScript, but if nothing sets it, it is left over from PHP.
 */
export function withNamesSettled(code: string, freeNames: Set<string>): string {
  const getters = [...freeNames]
    .filter((name) => name in globalThis && name !== 'undefined')
    .map((name) => `get ${name}() { return Object.hasOwn($state, '${name}') ? $state.${name} : globalThis.${name} }`)
  const checked = code.replace(/\$state\.(\$\w+)/g, (whole, name: string) =>
    freeNames.has(name) ? `$template.holderOf($state, '${name}', $filename, $lineNumber).${name}` : whole
  )
  return getters.length > 0 ? `with ({${getters}}) {\n${checked}\n}` : checked
}

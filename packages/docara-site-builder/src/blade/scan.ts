const closers: Record<string, string> = {'(': ')', '[': ']', '{': '}'}
const quoted = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`|(?<=[(,]\s*)\/(?:\\.|[^/\\\n])+\//y

/** Where `end` next stands in JavaScript code, outside strings and brackets; -1 when it does not. */
export function findEnd(code: string, start: number, end: string): number {
  const open: string[] = []
  for (let index = start; index < code.length; index++) {
    if (open.length === 0 && code.startsWith(end, index)) return index
    const character = code.charAt(index)
    const closer = closers[character]
    quoted.lastIndex = index
    if (quoted.test(code)) index = quoted.lastIndex - 1
    else if (closer) open.push(closer)
    else if (character === open.at(-1)) open.pop()
  }
  return -1
}

export function hasSeveralArguments(code: string): boolean {
  return findEnd(code, 0, ',') >= 0
}

// Finds where a tag is written, for a message about it.
import type {Jiti} from 'jiti'
import {lineAt} from './fault.js'
import type {Place} from './types.js'

interface BabelNode {
  type: string
  name?: string
  value?: BabelNode | string
  key?: BabelNode
  expression?: BabelNode
  properties?: BabelNode[]
  body?: BabelNode[]
  elements?: (BabelNode | null)[]
  loc: {start: {line: number}}
}

/** The first line from `start` on that is code and passes `test`, or 0. */
function findLine(text: string, test: (line: string) => boolean, start = 1): number {
  const isCode = (line: string): boolean => !/^\s*(?:\/\/|\/?\*|import\b)/.test(line)
  return text.split('\n').findIndex((line, index) => index >= start - 1 && isCode(line) && test(line)) + 1
}

export function lineOfKey(text: string, key: string): number {
  const pattern = new RegExp(String.raw`(?<![\w$/.-])${key}['"]?\s*(?:[:=(,}]|$)`)
  return findLine(text, (line) => pattern.test(line))
}

export function lineOfDefaultExport(text: string): number {
  return lineAt(text, text.search(/^[ \t]*(?:export\s+default|module\.exports)\b/m))
}

/** Where a short name is listed: in the config, or in a file that it imports. */
export function placeOfName(texts: ReadonlyMap<string, string>, name: string): Place | undefined {
  const isListed = (line: string): boolean =>
    line
      .split(/['"`\\]/)
      .slice(1, -1)
      .includes(name)
  for (const [file, text] of texts) {
    const line = findLine(text, isListed, lineOfKey(text, 'tags')) || findLine(text, isListed)
    if (line) return {file, line}
  }
  return undefined
}

/** Shows `visit` the members of each object and class in a file. It parses the file, so it is for errors alone. */
function visitMembers(
  jiti: Jiti,
  file: string,
  source: string,
  visit: (members: Map<unknown, BabelNode>) => void
): void {
  const visitNode = ({node}: {node: BabelNode}): void =>
    visit(
      new Map((node.properties ?? node.body ?? []).map((member) => [member.key?.name ?? member.key?.value, member]))
    )
  // The first pass, before other plugins have rewritten anything.
  const Program = (path: {traverse(visitor: object): void}): void =>
    path.traverse({'ObjectExpression|ClassBody': visitNode})
  // Without a file's name, jiti does not answer from its cache.
  jiti.transform({source, ts: /tsx?$/.test(file), async: true, babel: {plugins: [{visitor: {Program}}]}})
}

/** A member's value, without an `as const`. */
function contentOf(member: BabelNode | undefined): BabelNode | undefined {
  return typeof member?.value === 'object' ? (member.value?.expression ?? member.value) : undefined
}

/** Where the tag of a type is defined, or its `field`. */
export function placeOfType(
  jiti: Jiti,
  texts: Iterable<[string, string]>,
  type: string,
  field?: string
): Place | undefined {
  let place: Place | undefined
  for (const [file, text] of texts) {
    if (place || !text.includes(type)) continue
    visitMembers(jiti, file, text, (members) => {
      if (place || contentOf(members.get('type'))?.value !== type) return
      place = {file, line: (members.get(field ?? 'type') ?? members.get('type'))?.loc.start.line ?? 1}
    })
  }
  return place
}

/** The line of an item of `tags`, if the list is a literal that tells; or 0. */
export function lineOfItem(jiti: Jiti, file: string, source: string, index: number, length: number): number {
  let line = 0
  visitMembers(jiti, file, source, (members) => {
    const items = contentOf(members.get('tags'))?.elements ?? []
    const isSpread = (item: BabelNode | null): boolean => item?.type === 'SpreadElement'
    const [first, last] = [items.findIndex(isSpread), items.findLastIndex(isSpread)]
    const fromEnd = items.length - (length - index)
    const item = items[first < 0 || index < first ? index : fromEnd > last ? fromEnd : first === last ? first : -1]
    line ||= item?.loc.start.line ?? 0
  })
  return line
}

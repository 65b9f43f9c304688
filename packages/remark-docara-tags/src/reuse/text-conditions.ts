// `!if` where it is no node of its own: in a tag's marker, in HTML, and in the words after a fence. As in prose, it
// takes tests of the form `name=value`, and ends on its line.
import type {Page} from 'docara-tag-registry'
import type {AnyNode} from '../core/nodes.js'
import {allHold, warnOfTestInText} from './tags/condition.js'

/** Code stays as it is written, and so does what is escaped. */
const literal = String.raw`(?<!\x60)(?<ticks>\x60+)(?!\x60).*?(?<!\x60)\k<ticks>(?!\x60)|<(?<element>pre|code)\b[^]*?(?:<\/\k<element>>|$)|\\!`
const tests = String.raw`(?:[\t ]+[^\s="'<>]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'<>]+))*`
const piece = new RegExp(
  String.raw`${literal}|!if(?<tests>${tests})[\t ]+|[\t ]*!(?<word>elseif|else|endif)(?![\p{L}\d])|\n`,
  'gu'
)

const literals = new RegExp(literal, 'g')

const maxDepth = 100

interface Condition {
  tests: string
  /** What shows if it holds and, after `!else`, if it does not. */
  branches: Part[][]
}
type Part = string | Condition

/** `text` without what its conditions leave out. A marker that pairs with none stays as it is. */
export function resolveConditions(text: string, page: Page, node: AnyNode): string {
  return text.includes('!endif') ? textOf(parse(text), page, node) : text
}

/** `text` without its code and escapes, in which a marker does not count. */
export function withoutLiterals(text: string): string {
  return text.replace(literals, '')
}

function parse(text: string): Part[] {
  const whole: Part[] = []
  /** With how each of their markers was written. */
  const open: (Condition & {markers: string[]})[] = []
  const add = (part: Part): unknown => (open.at(-1)?.branches.at(-1) ?? whole).push(part)
  const close = (): void => {
    const condition = open.pop() as Condition
    add(condition)
  }
  const giveUp = (): void => {
    for (const {branches, markers} of open.splice(0)) {
      for (const [index, branch] of branches.entries())
        for (const part of [markers[index] ?? '', ...branch]) whole.push(part)
    }
  }

  let done = 0
  for (const {0: written, index, groups = {}} of text.matchAll(piece)) {
    add(text.slice(done, index))
    done = index + written.length
    const inner = open.at(-1)
    if (groups.tests !== undefined && open.length < maxDepth)
      open.push({tests: groups.tests, branches: [[]], markers: [written]})
    else if (inner && groups.word === 'else') {
      inner.branches.push([])
      inner.markers.push(written)
    } else if (inner && groups.word === 'endif' && inner.branches.length <= 2) close()
    else {
      if (written.includes('\n') || groups.word === 'elseif') giveUp()
      add(written)
    }
  }
  giveUp()
  return [...whole, text.slice(done)]
}

function textOf(parts: Part[], page: Page, node: AnyNode): string {
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part
    const [then = [], otherwise = []] = part.branches
    if (typeof then[0] === 'string') warnOfTestInText(then[0], page)
    return allHold(part.tests, page, node) ? textOf(then, page, node) : textOf(otherwise, page, node).trimStart()
  })
  return texts.join('')
}

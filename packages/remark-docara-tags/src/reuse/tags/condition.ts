import {defineTag, type Page, type Tag} from 'docara-tag-registry'
import {meansOff, readsOwnMarker} from 'docara-tag-registry/internal'
import type {RootContent} from 'mdast'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import type {InPart} from '../../core/messages.js'
import type {AnyNode} from '../../core/nodes.js'
import {isNamed, nodesIn} from '../../core/nodes.js'
import {pageStateOf} from '../../core/page-state.js'
import {placeInFiles, sourceOf} from '../origins.js'
import {fillIn, lookUp, requireValue, toText} from '../variables.js'

const test = /(not\s+)?([^\s=]+)(?:\s*=\s*(?:["“]([^"”]*)["”]|'([^']*)'|(\S*)))?/g
const elseWord = /\s*!else(?![\p{L}\d])\s*/u
const otherBranch = /^!(?:else ?if|elsif|elif|else\S)/m

/** `!if name`, `!if name=a,b`, or either after `not`. Several must all hold. */
export const condition: Tag = defineTag({
  type: 'if',
  description: 'Content for some builds only: `!if name`, `!if name=a,b` or `!if not name`.',
  [readsOwnMarker]: true,
  expand: chosenBranch
})

/** What an `!if` leaves in the page. */
export function chosenBranch(node: TagNode, page: Page): RootContent[] {
  const [then, otherwise] = branchesOf(node, page)
  return allHold(node.meta.attrStr, page, node) ? then : otherwise
}

/** What an `!if` leaves in any edition. */
export function allBranches(node: TagNode, page: Page): RootContent[] {
  allHold(node.meta.attrStr, page, node)
  return branchesOf(node, page).flat()
}

function branchesOf(node: TagNode, page: Page): [RootContent[], RootContent[]] {
  const branches = node.type === 'customTag' ? splitBlocks(node, page) : splitLine(node.children, page)
  const [[first]] = branches
  if (node.type === 'customTagInline' && first?.type === 'text') warnOfTestInText(first.value, page)
  return branches
}

/** Whether each test of a condition holds. */
export function allHold(written: string, page: Page, node: AnyNode): boolean {
  const tests = [...written.matchAll(test)]
  if (tests.length === 0) page.warn('`!if` has no condition, so it is false. Within a line, write it as `name=value`')
  // All are tried, so that each unknown variable gets its warning.
  const results = tests.map((match) => holds(match, page, node))
  return results.length > 0 && results.every(Boolean)
}

/** Within a line, `not beta` is the start of the text, which was hardly meant if there is such a variable. */
export function warnOfTestInText(text: string, page: Page): void {
  const [, name = '', values] = /^not\s+([^\s=]+)(?:=(\S+))?/.exec(text) ?? []
  if (!name || lookUp(page.variables, name) === undefined) return
  const advice = values ? 'Use `!else`, or put the `!if` on a line of its own' : `Write \`${name}=false\``
  page.warn(`Within a line, \`not ${name}\` is no test, so it shows as text. ${advice}`)
}

/** Its `!if` takes it out, so only a stray one is expanded. That has had its warning. */
export const otherwise: Tag = defineTag({
  type: 'else',
  description: 'In `!if`, starts what shows when the condition does not hold.',
  closeRegex: null,
  parent: 'if',
  [readsOwnMarker]: true,
  expand: ({meta}) => ({type: 'text', value: meta.openMatch[0] ?? ''})
})

function holds([written, not, name = '', ...quoted]: RegExpExecArray, page: Page, node: AnyNode): boolean {
  const list = quoted.find((values) => values !== undefined)
  if (name.endsWith('!') || list?.startsWith('=')) {
    page.warn(`\`!if\` cannot read \`${written}\`, so it is false. Write \`name=value\` or \`not name=value\``)
    return false
  }
  const wanted = list?.split(',').map((item) => fillIn(item.trim(), page))
  pageStateOf(page.file).reader?.checkValues(name, wanted ?? [], node)
  const value = requireValue(name, page, '`!if` is false')
  if (value === undefined) return false

  const texts = [value].flat().map(toText)
  const isOn = value !== null && texts.some((text) => text !== '' && !meansOff(text))
  return (wanted ? wanted.some((item) => texts.includes(item)) : isOn) !== Boolean(not)
}

/** The nodes of one `!if`, without those of the conditions in it. */
function ownNodes(nodes: RootContent[]): AnyNode[] {
  return nodesIn({type: 'root', children: nodes}, (node) => isNamed(node, 'if'))
}

/** Guessing could publish what was to be left out. */
function unclearBranch(): Error {
  return new Error(
    'it may have one `!else`, which takes no condition and must not stand inside a list, emphasis or another tag. For a third case, put another `!if` after `!else`'
  )
}

/** A tag that is not closed takes the `!else` in, and is the fault to mend. */
function unclosedIn({position}: TagNode, {file}: Page): VFileMessage | undefined {
  if (!position) return undefined
  const {path = file.path ?? '', line: first = position.start.line} = placeInFiles(file, position.start.line) ?? {}
  const isInside = ({line = 0, file: name = ''}: VFileMessage): boolean =>
    name === path && line > first && line - first < position.end.line - position.start.line
  const warning: (VFileMessage & InPart) | undefined = file.messages.find(
    (one) => one.ruleId === 'unclosed-tag' && isInside(one)
  )
  if (!warning) return undefined
  const place = {line: position.start.line + (warning.line ?? 0) - first, column: warning.column ?? 1}
  return createMessage(
    'expand-error',
    `${warning.reasonInPart ?? warning.reason}. Until then, \`!else\` stands inside that tag`,
    place
  )
}

function splitBlocks(tag: TagNode, page: Page): [RootContent[], RootContent[]] {
  const nodes: RootContent[] = tag.children
  const index = nodes.findIndex((node) => isNamed(node, 'else'))
  const marker = nodes[index]
  const isStray = (node: AnyNode): boolean =>
    node.type === 'text' ? otherBranch.test(String(node.value)) : isNamed(node, 'else') && node !== marker
  if (ownNodes(nodes).some(isStray) || (marker?.type === 'customTag' && marker.meta.attrStr))
    throw unclosedIn(tag, page) ?? unclearBranch()
  return marker ? [nodes.slice(0, index), nodes.slice(index + 1)] : [nodes, []]
}

function splitLine(nodes: RootContent[], {file}: Page): [RootContent[], RootContent[]] {
  const isEscaped = (node: AnyNode): boolean => sourceOf(file, node).includes('\\!else')
  const [text, another] = ownNodes(nodes).filter(
    (node) => node.type === 'text' && /!els?(?:e|if)/.test(String(node.value)) && !isEscaped(node)
  )
  if (!text) return [nodes, []]
  const index = nodes.indexOf(text as RootContent)
  const [before = '', after, more] = String(text.value).split(elseWord)
  if (index === -1 || another || after === undefined || more !== undefined) throw unclearBranch()
  return [
    [...nodes.slice(0, index), {type: 'text', value: before}],
    [{type: 'text', value: after}, ...nodes.slice(index + 1)]
  ]
}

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
import {pageAt} from '../../core/tag-page.js'
import {placeInFiles, sourceOf} from '../origins.js'
import {fillIn, lookUp, requireValue, toText} from '../variables.js'

const test = /(not\s+)?([^\s=]+)(?:\s*=\s*(?:["“]([^"”]*)["”]|'([^']*)'|(\S*)))?/g
const elseWord = /\s*!else(?![\p{L}\d])\s*/u
const otherBranch = /^!(?:else ?if|elsif|elif|else\S)/m

/** `!if name`, `!if name=a,b`, or either after `not`. Several must all hold, unless `or` stands between them. */
export const condition: Tag = defineTag({
  type: 'if',
  description: 'Content for some builds only: `!if name`, `!if name=a,b` or `!if not name`.',
  [readsOwnMarker]: true,
  expand: chosenBranch
})

/** A side of an `!if`, with the marker that has its tests. The side after `!else` has none. */
type Branch = {marker?: TagNode; nodes: RootContent[]}

/** What an `!if` leaves in the page. */
export function chosenBranch(node: TagNode, page: Page): RootContent[] {
  return branchesOf(node, page).find((branch) => isChosen(branch, node, page))?.nodes ?? []
}

/** What an `!if` leaves in any edition. */
export function allBranches(node: TagNode, page: Page): RootContent[] {
  const branches = branchesOf(node, page)
  // For the warnings.
  for (const branch of branches) isChosen(branch, node, page)
  return branches.flatMap(({nodes}) => nodes)
}

function isChosen({marker}: Branch, node: TagNode, page: Page): boolean {
  return !marker || allHold(marker.meta.attrStr, marker === node ? page : pageAt(marker, page.file), marker)
}

function branchesOf(node: TagNode, page: Page): Branch[] {
  if (node.type === 'customTag') return splitBlocks(node, page)
  const [then, otherwise] = splitLine(node.children, page)
  if (then[0]?.type === 'text') warnOfTestInText(then[0].value, page)
  return [{marker: node, nodes: then}, {nodes: otherwise}]
}

/** Whether each test of a condition holds, or each on one side of an `or`. */
export function allHold(written: string, page: Page, node: AnyNode): boolean {
  const sides: RegExpExecArray[][] = [[]]
  for (const match of written.matchAll(test)) {
    if (match[0] === 'or' && lookUp(page.variables, 'or') === undefined) sides.push([])
    else sides.at(-1)?.push(match)
  }
  if (sides.some(({length}) => length === 0)) {
    page.warn(
      sides.length > 1
        ? '`or` needs a test on each side, so `!if` is false'
        : '`!if` has no condition, so it is false. Within a line, write it as `name=value`'
    )
    return false
  }
  // All are tried, so that each unknown variable gets its warning.
  return sides.map((tests) => tests.map((match) => holds(match, page, node)).every(Boolean)).some(Boolean)
}

/** Within a line, `not beta` is the start of the text, which was hardly meant if there is such a variable. */
export function warnOfTestInText(text: string, page: Page): void {
  const [, other] = /^or\s+([^\s=]+)=/.exec(text) ?? []
  if (other && lookUp(page.variables, other) !== undefined)
    page.warn('Within a line, `or` is no test, so it shows as text. Put the `!if` on a line of its own')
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

export const otherwiseIf: Tag = defineTag({
  ...otherwise,
  type: 'elseif',
  description: 'In `!if`, starts what shows when this condition is the first that holds.'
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
    'it may have one `!else`, which takes no condition, and before that any number of `!elseif` lines. None may stand inside a list, emphasis or another tag'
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

function splitBlocks(tag: TagNode, page: Page): Branch[] {
  const branches: Branch[] = [{marker: tag, nodes: []}]
  for (const node of tag.children) {
    const last = branches.at(-1) as Branch
    if (!isBranchMarker(node)) last.nodes.push(node)
    else if (!last.marker || (node.name === 'else' && node.meta.attrStr)) throw unclearBranch()
    else branches.push({nodes: [], ...(node.name === 'elseif' && {marker: node})})
  }
  const isStray = (node: AnyNode): boolean =>
    node.type === 'text' ? otherBranch.test(String(node.value)) : isBranchMarker(node)
  if (ownNodes(branches.flatMap(({nodes}) => nodes)).some(isStray)) throw unclosedIn(tag, page) ?? unclearBranch()
  return branches
}

export function isBranchMarker(node: AnyNode): node is TagNode {
  return isNamed(node, 'else') || isNamed(node, 'elseif')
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

import {defineTag, type Page, type Tag} from 'docara-tag-registry'
import {meansOff, readsOwnMarker} from 'docara-tag-registry/internal'
import type {RootContent} from 'mdast'
import {isTag} from 'mdast-util-docara-tags/internal'
import type {AnyNode} from '../../render/nodes.js'
import {fillIn, requireValue, toText} from '../variables.js'
import {nodesIn} from '../walk.js'

const test = /(not\s+)?([^\s=]+)(?:\s*=\s*(?:["“]([^"”]*)["”]|'([^']*)'|(\S*)))?/g
const elseWord = /(?:^|\s+)!else(?:\s+|$)/

const isNamed = (node: AnyNode, name: string): boolean => isTag(node) && node.name === name

/** `!if name`, `!if name=a,b`, or either after `not`. Several must all hold. */
export const condition: Tag = defineTag({
  type: 'if',
  description: 'Content for some builds only: `!if name`, `!if name=a,b` or `!if not name`.',
  [readsOwnMarker]: true,
  expand(node, page) {
    const [then, otherwise] = node.type === 'customTag' ? splitBlocks(node.children) : splitLine(node.children)
    const tests = [...node.meta.attrStr.matchAll(test)]
    if (tests.length === 0) page.warn('`!if` has no condition, so it is false. Within a line, write it as `name=value`')
    // All are tried, so that each unknown variable gets its warning.
    const results = tests.map((match) => holds(match, page))
    return results.length > 0 && results.every(Boolean) ? then : otherwise
  }
})

/** Its `!if` takes it out, so only a stray one is expanded. That has had its warning. */
export const otherwise: Tag = defineTag({
  type: 'else',
  description: 'In `!if`, starts what shows when the condition does not hold.',
  closeRegex: null,
  parent: 'if',
  [readsOwnMarker]: true,
  expand: ({meta}) => ({type: 'text', value: meta.openMatch[0] ?? ''})
})

function holds([written, not, name = '', ...quoted]: RegExpExecArray, page: Page): boolean {
  const list = quoted.find((values) => values !== undefined)
  if (name.endsWith('!') || list?.startsWith('=')) {
    page.warn(`\`!if\` cannot read \`${written}\`, so it is false. Write \`name=value\` or \`not name=value\``)
    return false
  }
  const value = requireValue(name, page, '`!if` is false')
  if (value === undefined) return false

  const texts = [value].flat().map(toText)
  const wanted = list?.split(',').map((item) => fillIn(item.trim(), page))
  const isOn = value !== null && texts.some((text) => text !== '' && !meansOff(text))
  return (wanted ? wanted.some((item) => texts.includes(item)) : isOn) !== Boolean(not)
}

function splitBlocks(nodes: RootContent[]): [RootContent[], RootContent[]] {
  const index = nodes.findIndex((node) => isNamed(node, 'else'))
  const marker = nodes[index]
  const own = nodesIn({type: 'root', children: nodes}, (node) => isNamed(node, 'if'))
  const stray = own.find((node) => isNamed(node, 'else') && node !== marker)
  // Guessing could publish what was to be left out.
  if (stray) throw new Error('it takes one `!else`, which must stand outside the lists, quotes and tags in it')
  if (marker?.type === 'customTag' && marker.meta.attrStr)
    throw new Error('`!else` takes no condition. Put another `!if` under it')
  return marker ? [nodes.slice(0, index), nodes.slice(index + 1)] : [nodes, []]
}

function splitLine(nodes: RootContent[]): [RootContent[], RootContent[]] {
  const index = nodes.findIndex((node) => node.type === 'text' && elseWord.test(node.value))
  const text = nodes[index]
  if (text?.type !== 'text') return [nodes, []]
  const [before = '', ...after] = text.value.split(elseWord)
  return [
    [...nodes.slice(0, index), {...text, value: before}],
    [{...text, value: after.join(' !else ')}, ...nodes.slice(index + 1)]
  ]
}

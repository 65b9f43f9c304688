// Tells of a marker of reuse that stands where it does nothing. Only code and math stay silent.
import type {Page, TagRegistry} from 'docara-tag-registry'
import {readsOwnMarker} from 'docara-tag-registry/internal'
import {isTag} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {mayHoldVariables, type TextFields} from './fill.js'
import {withoutLiterals} from './text-conditions.js'
import {jsxAttributesOf} from './urls.js'
import {lookUp} from './variables.js'

/** A text without this has no marker of reuse. */
export const anyMarker: RegExp = /!(?:if\s|endif|include|snippet|var\[)/
// One that is alone on its line has its warning from the parser.
const endWithinLine = /[^\\\s] *!endif|!endif *\S/
const openCondition = /!if[\t ]+[^\s=]+=/
const fileMarker = /!(include|snippet)(?:\[|[\t ]+["']?[\w./-]*[./]\w)/

/** Whether a node's own texts may have a marker, or ask for variables. It is asked of every node, so it is quick. */
export function hasTextMarkers(node: AnyNode, tags: TagRegistry): boolean {
  if (node.type === 'text') return String(node.value).includes('!endif')
  if (isTag(node)) {
    const {attrStr, innerRaw, raw} = node.meta ?? {}
    return !tags.get(node.name)?.[readsOwnMarker] && anyMarker.test(`${attrStr} ${innerRaw} ${raw}`)
  }
  if (!('url' in node || 'alt' in node || 'value' in node || 'attributes' in node)) return false
  return 'alt' in node || mayHoldVariables(node) || textsOf(node).some((text) => anyMarker.test(text))
}

/** Call it once the node's conditions are settled. `source` is the node as it was written. */
export function reportUnreadMarkers(node: AnyNode, source: string, page: Page): void {
  const inform = (reason: string): unknown =>
    addMessage(page.file, createMessage('unread-marker', reason, node.position))
  const text = withoutLiterals(textsOf(node).join('\n'))
  // The parser has read the markers of prose, and those that start a line of HTML.
  const withinLines = node.type === 'text' ? '' : node.type === 'html' ? text.replace(/^\s*!/gm, '') : text
  const raw = isTag(node) ? (node.meta?.raw ?? '') : ''

  // Markdown has taken the backslashes out of some texts, and the markers out of an image's.
  const mayHoldEnd = text.includes('!endif') || node.type.startsWith('image')
  const written = node.type === 'html' || isTag(node) ? text : source.replaceAll('\\!endif', '')
  if (mayHoldEnd && (isTag(node) || endWithinLine.test(written))) {
    const advice =
      'Within a line, `!if` must end on that line, and cannot stand in an image’s text, a link’s title or a script'
    const reason = `\`!endif\` closes nothing here, so nothing is left out. ${advice}`
    // Outside prose, one without any `!if` may be a word of a title.
    if (node.type === 'text' || written.includes('!if')) page.warn(reason)
    else inform(reason)
  } else if (!mayHoldEnd && openCondition.test(withinLines)) {
    page.warn('This `!if` has no `!endif` on its line, so nothing is left out')
  }

  const [, type] = fileMarker.exec(withinLines) ?? []
  if (type) inform(`\`!${type}\` brings nothing in here, and shows as text. Put it in prose, or on a line of its own`)

  if (node.type === 'code' && text.includes('!var[') && !mayHoldVariables(node)) {
    inform('`!var` in the words after a fence shows as text. Add the word `vars` to them')
  }

  if (node.type === 'code' && mayHoldVariables(node) && /!if\s.*!endif/s.test(String(node.value)))
    inform('`!if` leaves nothing out of code, even with `vars`. Put the `!if` around the whole block')

  if (!isTag(node) || !anyMarker.test(raw)) return
  const reason = `The body of \`!${node.name}\` is plain text, so its markers show as they are`
  // Such a body may well be a sample of the syntax, unless it names a variable of this page.
  const names = Array.from(raw.matchAll(/(?<!\\)!if\s+(?:not\s+)?([^\s=]+)/g), ([, name = '']) => name)
  if (names.some((name) => lookUp(page.variables, name) !== undefined)) {
    page.warn(`${reason}, and \`!if\` leaves nothing out. Put the \`!if\` around the tag`)
  } else inform(raw.includes('!var[') ? `${reason}. To fill its variables in, add the word \`vars\`` : reason)
}

/** The texts of a node that no parser has read as Markdown. */
function textsOf(node: TextFields): string[] {
  if (isTag(node)) return [node.meta?.attrStr ?? '', node.meta?.innerRaw ?? '']
  if (node.type === 'text' || node.type === 'html') return [String(node.value)]
  const {url, title, alt, meta} = node
  return [
    url ?? '',
    title ?? '',
    alt ?? '',
    node.type === 'code' ? (meta ?? '') : '',
    ...jsxAttributesOf(node).map(({value}) => value)
  ]
}

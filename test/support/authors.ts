import {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'
import {visit} from 'unist-util-visit'
import {parseHtml, render} from './pipeline'

/** The tags that an author has on the first day, and three plain ones. */
export const tags = [
  {type: 'box'},
  {type: 'kbd', htmlTag: 'kbd'},
  {type: 'label', htmlTag: 'span'},
  ...builtinTags,
  ...readyMadeTags
]

/** `⏎` is a line end. A line that opens a block tag gets a body and its close line. */
export function toPage(text) {
  const block = /^!(details|callout|figure|box)(?: |$)(?!.*(?:[⏎\r\n]|!end))/.exec(text)
  return block ? `${text}\nbody\n!end${block[1]}` : text.replaceAll('⏎', '\n')
}

export function write(text, options) {
  const {html, file} = render(toPage(text), {tags, ...options})
  return {html, messages: file.messages, notes: file.messages.map(describe)}
}

/** Such as `warning stray-close@3`. */
const describe = ({fatal, ruleId, line}) => `${fatal === undefined ? 'info' : 'warning'} ${ruleId}@${line}`

export function elements(html, test) {
  const found = []
  visit(parseHtml(html), 'element', (node) => void (test(node) && found.push(node)))
  return found
}

export const isTitle = ({tagName, properties}) =>
  /^(?:summary|figcaption)$/.test(tagName) || properties.className?.includes('docara-callout-title')

export const textOf = (node) => node.value ?? node.children.map(textOf).join('')

/** What an editor's quick fix makes of `page`. Throws if the message's range and `actual` do not fit. */
export function applyFix(page, {place, actual, expected}, choice = 0) {
  const lines = page.split(/(?<=\n)/)
  const [start, end] = [place.start, place.end].map(({line, column, offset}) => {
    if (lines.slice(0, line - 1).join('').length + column - 1 !== offset) throw new Error('Line and offset differ')
    return offset
  })
  if (page.slice(start, end) !== actual) throw new Error(`The range holds ${page.slice(start, end)}, not ${actual}`)
  return page.slice(0, start) + expected[choice] + page.slice(end)
}

// Reads what follows a fence, such as `js title="a.js" {2}`, and swaps the code for a slot.
import type {Element} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {h} from 'hastscript'
import {bundledLanguages} from 'shiki/langs'
import {type Document, slot} from './document.js'

const titlePattern = /(?:^|\s)(?:(?:title|filename)=(?:"([^"]*)"|'([^']*)'|(\S+))|\[([^\]]+)\])/
const marksPattern = /\{\s*\d[\d\s,-]*\}/

/** Returns what stands in place of `pre`. */
export function extractCode(pre: Element, document: Document): Element {
  // A block that scrolls must be reachable by keyboard.
  pre.properties.tabIndex ??= 0
  const [code] = pre.children
  if (code?.type !== 'element' || code.tagName !== 'code' || code.children.some(({type}) => type !== 'text')) return pre
  const [, written = ''] = /(?:^| )language-(\S+)/.exec([code.properties.className].flat().join(' ')) ?? []
  // Without a language, the first word is in its place; with `js{2}`, the marks are joined to it.
  const info = `${written} ${code.data?.meta ?? ''}`
  const title = titlePattern.exec(info)?.slice(1).find(Boolean)
  const marks = marksPattern.exec(info.replace(titlePattern, ''))?.[0].replace(/\s/g, '')
  const name = /^[\w+#-]+/.exec(written)?.[0].toLowerCase() ?? ''
  const language = Object.hasOwn(bundledLanguages, name) ? name : marks && 'text'
  if (language) {
    pre.properties.className = [...[pre.properties.className ?? []].flat().map(String), 'shiki']
    code.children = [{type: 'text', value: slot('code', document.code.push({language, marks, text: textOf(code)}) - 1)}]
  }
  return title ? h('figure.docara-code', h('figcaption', title), pre) : pre
}

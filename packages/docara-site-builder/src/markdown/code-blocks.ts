// Reads what follows a fence, such as `js title="a.js" {2}`, and swaps the code for a slot.
import type {Element} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {h} from 'hastscript'
import {splitFenceTitle} from 'remark-docara-tags/internal'
import {bundledLanguages} from 'shiki/langs'
import {withColoursOnly} from './ansi.js'
import {type Document, slot} from './document.js'

const numbersPattern = /(?:(?:^|(?<=[\s}]))showLineNumbers|:line-numbers)(?:=(\d{1,9})|\{(\d{1,9})\}|=true)?(?=[\s{]|$)/
const marksPattern = /\{\s*\d[\d\s,-]*\}/

export function classesOf({properties}: Element): string[] {
  return [properties.className ?? []].flat().map(String)
}

/** The stylesheet draws the numbers, so they are neither selected nor copied. */
function numberLines(pre: Element, first: number, text: string): void {
  const last = first + text.replace(/\n$/, '').split('\n').length - 1
  const style = `--line-before:${first - 1};--line-digits:${String(last).length}`
  pre.properties.className = [...classesOf(pre), 'line-numbers']
  pre.properties.style = [style, pre.properties.style].filter(Boolean).join(';')
}

/** Returns what stands in place of `pre`. */
export function extractCode(pre: Element, document: Document, mayColour: (text: string) => boolean): Element {
  // A block that scrolls must be reachable by keyboard.
  pre.properties.tabIndex ??= 0
  const [code] = pre.children
  if (code?.type !== 'element' || code.tagName !== 'code' || code.children.some(({type}) => type !== 'text')) return pre
  const [, written = ''] = /(?:^| )language-(\S+)/.exec(classesOf(code).join(' ')) ?? []
  // Without a language, the first word is in its place; with `js{2}`, the marks are joined to it.
  const {title, rest} = splitFenceTitle(`${written} ${code.data?.meta ?? ''}`)
  const numbers = numbersPattern.exec(rest)
  const info = rest.replace(numbersPattern, '')
  const marks = marksPattern.exec(info)?.[0].replace(/\s/g, '') ?? (numbers ? '{}' : undefined)
  const [word = ''] = info.replace(marksPattern, ' ').split(/\s/)
  if (word !== written) {
    const others = classesOf(code).filter((name) => name !== `language-${written}`)
    code.properties.className = word ? [`language-${word}`, ...others] : others.length > 0 ? others : undefined
  }
  const name = /^[\w+#-]+/.exec(word)?.[0].toLowerCase() ?? ''
  const language = name === 'ansi' || Object.hasOwn(bundledLanguages, name) ? name : marks && 'text'
  if (numbers) numberLines(pre, Number(numbers[1] ?? numbers[2] ?? 1), textOf(code))
  if (language && mayColour(textOf(code))) {
    pre.properties.className = [...classesOf(pre), 'shiki']
    const text = language === 'ansi' ? withColoursOnly(textOf(code)) : textOf(code)
    code.children = [{type: 'text', value: slot('code', document.code.push({language, marks, text}) - 1)}]
  }
  return title ? h('figure.docara-code', h('figcaption', title), pre) : pre
}

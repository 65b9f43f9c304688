// The last pass over a page's HTML tree: gives headings their anchors, and swaps links and code for slots.
import GithubSlugger from 'github-slugger'
import type {Element, Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {h} from 'hastscript'
import {bundledLanguages} from 'shiki/langs'
import {type Document, slot} from './document.js'

const external = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

function extractLinks({tagName, properties}: Element, line: number, {links}: Document): void {
  const toSlot = (href: string): string =>
    href === '' || external.test(href) ? href : slot('links', links.push({href, line}) - 1)
  for (const name of ['href', 'src', 'poster', ...(tagName === 'object' ? ['data'] : [])]) {
    const value = properties[name]
    if (typeof value === 'string') properties[name] = toSlot(value.trim())
  }
  if (typeof properties.srcSet === 'string' && !properties.srcSet.includes('data:')) {
    properties.srcSet = properties.srcSet.replace(/(?<=(?:^|,)\s*)[^\s,]+/g, toSlot)
  }
}

function extractCode(pre: Element, document: Document): void {
  // A block that scrolls must be reachable by keyboard.
  pre.properties.tabIndex ??= 0
  const [code] = pre.children
  if (code?.type !== 'element' || code.tagName !== 'code' || code.children.some(({type}) => type !== 'text')) return
  const language = /(?:^|,)language-([\w+#-]+)/.exec(String(code.properties.className))?.[1]?.toLowerCase()
  if (!language || !Object.hasOwn(bundledLanguages, language)) return
  pre.properties.className = [...[pre.properties.className ?? []].flat().map(String), 'shiki']
  code.children = [{type: 'text', value: slot('code', document.code.push({language, text: textOf(code)}) - 1)}]
}

function anchorHeadings(headings: Element[], document: Document): void {
  const slugger = new GithubSlugger()
  for (const id of document.ids) slugger.occurrences[id] = 0
  for (const heading of headings) {
    const text = textOf(heading).trim()
    const id = String(heading.properties.id || slugger.slug(text) || slugger.slug('section'))
    heading.properties.id = id
    heading.children.push(h('a.anchor', {href: `#${id}`, ariaHidden: 'true', tabIndex: -1}))
    document.ids.push(id)
    document.headings.push({id, text, depth: Number(heading.tagName[1])})
  }
}

export function extract(tree: Root, document: Document): void {
  const headings: Element[] = []

  function visitChildren(parent: Root | Element, parentLine: number): void {
    for (const [index, node] of parent.children.entries()) {
      if (node.type !== 'element') continue
      const {tagName, properties} = node
      // What a tag's renderer makes has no position.
      const line = node.position?.start.line ?? parentLine
      const id = properties.id ?? (tagName === 'a' ? properties.name : undefined)
      if (id) document.ids.push(String(id))
      extractLinks(node, line, document)
      visitChildren(node, line)

      if (tagName === 'pre') extractCode(node, document)
      else if (tagName === 'table') parent.children[index] = h('.table-scroll', {tabIndex: 0}, node)
      else if (/^h[1-6]$/.test(tagName) && id !== 'footnote-label') headings.push(node)
      else if (tagName === 'input' && properties.disabled) properties.ariaLabel ??= textOf(parent).trim()
    }
  }

  visitChildren(tree, 1)
  anchorHeadings(headings, document)
}

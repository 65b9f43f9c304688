// The last pass over a page's HTML tree: gives headings their anchors, and swaps links and code for slots.
import GithubSlugger from 'github-slugger'
import type {Element, ElementContent, Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import type {VFile} from 'vfile'
import {maxColoured} from '../limits.js'
import {classesOf, extractCode} from './code-blocks.js'
import {type Document, external, slot} from './document.js'

// In a `srcset`, a URL runs up to white space, and may hold commas anywhere but at its ends.
const candidate = /([^\s,](?:\S*[^\s,])?)([^,]*)/g

function mayLink({href, src, poster, data, srcSet, imageSrcSet}: Element['properties']): boolean {
  return (href ?? src ?? poster ?? data ?? srcSet ?? imageSrcSet) !== undefined
}

function extractLinks({tagName, properties}: Element, line: number, {links}: Document): void {
  const toSlot = (href: string): string =>
    href === '' || external.test(href) ? href : slot('links', links.push({href, line}) - 1)
  for (const name of ['href', 'src', 'poster', ...(tagName === 'object' ? ['data'] : [])]) {
    const value = properties[name]
    if (typeof value === 'string') properties[name] = toSlot(value.trim())
  }
  for (const name of ['srcSet', 'imageSrcSet']) {
    const value = properties[name]
    if (typeof value === 'string') properties[name] = value.replace(candidate, (_, url, rest) => toSlot(url) + rest)
  }
}

/** Beside a badge, these are the copies that KaTeX makes of a formula. */
function isLeftOut(node: Element): boolean {
  return (
    node.tagName === 'annotation' || classesOf(node).some((name) => name === 'docara-badge' || name === 'katex-html')
  )
}

/** A heading's text for its id and the outline. */
function labelOf(heading: Element): string {
  const gap = '\0'
  const wordsOf = (node: ElementContent): string =>
    node.type !== 'element'
      ? node.type === 'text'
        ? node.value
        : ''
      : isLeftOut(node)
        ? gap
        : node.children.map(wordsOf).join('')
  return wordsOf(heading).replace(/ \0+ /g, ' ').replaceAll(gap, '').trim()
}

function scrolling(table: Element): Element {
  return {type: 'element', tagName: 'div', properties: {className: ['table-scroll'], tabIndex: 0}, children: [table]}
}

/** `headings` tells of each whether it is in a tab. */
function anchorHeadings(headings: Map<Element, boolean>, document: Document): void {
  const slugger = new GithubSlugger()
  for (const id of document.ids) slugger.occurrences[id] = 0
  for (const [heading, isInTab] of headings) {
    const text = labelOf(heading)
    const id = String(heading.properties.id || slugger.slug(text) || slugger.slug('section'))
    heading.properties.id = id
    const properties = {className: ['anchor'], href: `#${id}`, ariaHidden: 'true', tabIndex: -1}
    heading.children.push({type: 'element', tagName: 'a', properties, children: []})
    document.ids.push(id)
    document.headings.push({id, text, depth: Number(heading.tagName[1]), ...(isInTab && {isInTab})})
  }
}

export function extract(tree: Root, document: Document, file: VFile): void {
  const headings = new Map<Element, boolean>()
  // Code that the page itself holds is always coloured.
  let colourable = Math.max(maxColoured, file.value.length)

  function mayColour({length}: string, line: number): boolean {
    if (length > colourable) {
      const limit = `${maxColoured.toLocaleString('en')} characters`
      file.info(`This code has no colours, as the page's code has over ${limit}, which is the limit.`, {
        line,
        column: 1
      })
      return false
    }
    colourable -= length
    return true
  }

  function visitChildren(parent: Root | Element, parentLine: number, isInTab: boolean): void {
    for (const [index, node] of parent.children.entries()) {
      if (node.type !== 'element') continue
      const {tagName, properties} = node
      // What a tag's renderer makes has no position.
      const line = node.position?.start.line ?? parentLine
      const id = properties.id ?? (tagName === 'a' ? properties.name : undefined)
      if (id) document.ids.push(String(id))
      if (mayLink(properties)) extractLinks(node, line, document)
      visitChildren(node, line, isInTab || classesOf(node).includes('docara-tab'))

      if (tagName === 'pre') parent.children[index] = extractCode(node, document, (text) => mayColour(text, line))
      else if (tagName === 'table') parent.children[index] = scrolling(node)
      else if (/^h[1-6]$/.test(tagName) && id !== 'footnote-label') headings.set(node, isInTab)
      else if (tagName === 'input' && properties.disabled) properties.ariaLabel ??= textOf(parent).trim()
    }
  }

  visitChildren(tree, 1, false)
  anchorHeadings(headings, document)
}

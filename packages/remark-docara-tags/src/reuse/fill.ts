// Fills variables in where `!var` is no node of its own: in URLs, titles, attributes, raw HTML and code.
import type {Page} from 'docara-tag-registry'
import {readsOwnMarker, type Settings} from 'docara-tag-registry/internal'
import type {Code, Link} from 'mdast'
import {fillAttrs, isScriptUrl, isTag, type TagNode} from 'mdast-util-docara-tags/internal'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {jsxAttributesOf, replaceHtmlUrls} from './urls.js'
import {fillIn} from './variables.js'

/** The fields that hold text outside a node's children, in links, images, definitions and code. */
type TextFields = AnyNode & Partial<Record<'url' | 'title' | 'alt' | 'lang' | 'meta', string | null>>

const varsWord = /(?:^|\s+)vars(?=\s|$)(?=(?:[^"]*"[^"]*")*[^"]*$)/

const literalHtml = /^\s*<(?:!--|(?:pre|code|script|style|textarea)\b)/i

/** Whether `fillNode` has anything to do. It is asked of every node, so it is quick. */
export function mayHoldVariables(node: AnyNode): boolean {
  const {url, title, alt, lang, meta, value} = node as TextFields
  if (node.type === 'code') return lang === 'vars' || varsWord.test(meta ?? '')
  if (isTag(node)) return `${node.meta?.attrStr}${node.meta?.innerRaw}`.includes('!var[')
  if (node.type === 'html') return String(value).includes('!var[')
  return url === undefined && !alt ? 'attributes' in node : `${url}${title}${alt}`.includes('!var[')
}

/** `source` is the node as it was written. */
export function fillNode(node: AnyNode, source: string, page: Page, settings: Settings): void {
  const fill = (text: string): string => fillIn(text, page)
  const quiet = {variables: page.variables, warn() {}}
  const checked = (before: string, after: string): string => {
    if (settings.allowDangerousAttrs || !isScriptUrl(after) || isScriptUrl(before)) return after
    page.warn(`Dropped the URL \`${before}\`: with its variables it can run a script`)
    return ''
  }
  const fillUrl = (url: string): string => checked(url, fill(url))

  if (isTag(node)) fillTag(node, fill, page, settings)
  else if (node.type === 'code') fillCode(node as Code, fill)
  else if (node.type === 'html') {
    const html = String(node.value)
    if (literalHtml.test(html)) return
    const safe = replaceHtmlUrls(html, (url) => (checked(url, fillIn(url, quiet)) === '' ? '' : url))
    node.value = fillIn(safe, page, (value) => value.replace(/[\s"&'<=>`]/g, (sign) => `&#${sign.charCodeAt(0)};`))
  } else if ('attributes' in node) {
    for (const attribute of jsxAttributesOf(node)) {
      attribute.value = /^(?:href|src)$/.test(attribute.name) ? fillUrl(attribute.value) : fill(attribute.value)
    }
  } else {
    // Markdown has taken the backslashes out of these.
    const escaped = (text: string): string =>
      text.replace(/!var\[[^[\]]*\]/g, (marker) => (source.includes(`\\${marker}`) ? `\\${marker}` : marker))
    const target = node as TextFields
    const [label] = target.children ?? []
    const showsUrl = label?.type === 'text' && target.url?.endsWith(String(label.value))
    if (showsUrl) label.value = fillIn(escaped(String(label.value)), quiet)
    if (target.url) target.url = fillUrl(escaped(target.url))
    if (target.title) target.title = fill(escaped(target.title))
    if (target.alt) target.alt = fill(escaped(target.alt))
  }
}

/** A bare address ends before its last `]`. This gives the bracket back to a variable that it belongs to. */
export function mendAddresses({children = []}: AnyNode): void {
  for (const [index, node] of children.entries()) {
    const link = node as Link
    const next = children[index + 1]
    if (node.type !== 'link' || next?.type !== 'text' || !/!var\[[^[\]]*$/.test(link.url)) continue
    const [label] = link.children
    if (label?.type !== 'text' || !String(next.value).startsWith(']')) continue
    link.url += ']'
    label.value += ']'
    next.value = String(next.value).slice(1)
  }
}

function fillTag(node: TagNode, fill: (text: string) => string, {file}: Page, settings: Settings): void {
  const spec = settings.tags.get(node.name)
  if (!spec || spec[readsOwnMarker]) return
  const [text] = node.children
  if (node.meta.innerRaw) node.meta.innerRaw = fill(node.meta.innerRaw)
  if (node.meta.innerRaw && text?.type === 'text') text.value = node.meta.innerRaw
  if (node.meta.attrStr.includes('!var[')) {
    fillAttrs(node, spec, settings.allowDangerousAttrs, fill, (warning) => addMessage(file, warning))
  }
}

function fillCode(code: Code, fill: (text: string) => string): void {
  if (code.lang === 'vars') code.lang = null
  code.meta = fill(code.meta?.replace(varsWord, '').trim() ?? '') || null
  code.value = fill(code.value)
}

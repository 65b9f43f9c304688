// Fills variables in, and settles conditions, where they are no nodes of their own: in URLs, titles, attributes, raw HTML and code.
import type {Page} from 'docara-tag-registry'
import type {Settings} from 'docara-tag-registry/internal'
import type {Code, Link} from 'mdast'
import {fillAttrs, holdsScriptUrl, isTag, type TagNode} from 'mdast-util-docara-tags/internal'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {resolveConditions} from './text-conditions.js'
import {jsxAttributesOf, replaceHtmlAttributes} from './urls.js'
import {fillIn, lookUp} from './variables.js'

/** The fields that hold text outside a node's children, in links, images, definitions and code. */
export type TextFields = AnyNode & Partial<Record<'url' | 'title' | 'alt' | 'lang' | 'meta', string | null>>

const varsWord = /(?:^|\s+)vars(?=\s|$)(?=(?:[^"]*"[^"]*")*[^"]*$)/

const firstLooseVariable = /^((?:(?:[.#]|[\w-]+=)(?:"[^"]*"|[^\s"]+)\s+)*)!var\[([^[\]]*)\](?!\S)/

const literalHtml = /^\s*<(?:!--|(?:pre|code|script|style|textarea)\b)/i

/** Whether `fillNode` has anything to do. It is asked of every node, so it is quick. */
export function mayHoldVariables(node: AnyNode): boolean {
  const {url, title, alt, lang, meta, value} = node as TextFields
  if (node.type === 'code') return lang === 'vars' || varsWord.test(meta ?? '')
  if (isTag(node)) return `${node.meta?.attrStr}${node.meta?.innerRaw}`.includes('!var[')
  if (node.type === 'html') return String(value).includes('!var[')
  return url === undefined && !alt ? 'attributes' in node : `${url}${title}${alt}`.includes('!var[')
}

/** Leaves out what the conditions in a node's own texts hide. Tells whether that has changed a tag's attributes. */
export function resolveConditionsIn(node: TextFields, page: Page): boolean {
  const resolve = (text: string): string => resolveConditions(text, page, node)
  if (isTag(node)) {
    const hadConditions = resolveInMarker(node, resolve)
    return fillRawBody(node, page) || hadConditions
  }
  if (node.type === 'html' && !literalHtml.test(String(node.value))) node.value = resolve(String(node.value))
  if (node.type === 'code' && node.meta) node.meta = resolve(node.meta)
  for (const attribute of jsxAttributesOf(node)) attribute.value = resolve(attribute.value)
  return false
}

/** The word `vars` asks for that, and is then taken out of the marker. Tells whether it was there. */
function fillRawBody(node: TagNode, page: Page): boolean {
  const {meta, children} = node
  if (!meta?.raw?.includes('!var[') || !varsWord.test(meta.attrStr)) return false
  resolveInMarker(node, (text) => text.replace(varsWord, ''))
  meta.raw = fillIn(meta.raw, page)
  if (children[0]?.type === 'text') children[0].value = meta.raw
  return true
}

function resolveInMarker(node: TagNode, resolve: (text: string) => string): boolean {
  const {meta, data} = node
  let isChanged = false
  for (const field of ['attrStr', 'innerRaw'] as const) {
    const before = meta?.[field] ?? ''
    const after = resolve(before)
    if (after === before) continue
    isChanged = true
    meta[field] = after.trim()
    // A renderer or remark-stringify may take the marker from these.
    const update = (marker: string): string => marker.replace(before, () => after.trim())
    meta.openMatch = Object.fromEntries(Object.entries(meta.openMatch).map(([key, text]) => [key, update(text ?? '')]))
    if (data?.docaraTag?.open) data.docaraTag.open = update(data.docaraTag.open)
  }
  return isChanged
}

/** `source` is the node as it was written. A tag that `hadConditions` has its attributes read again. */
export function fillNode(node: AnyNode, source: string, page: Page, settings: Settings, hadConditions: boolean): void {
  const fill = (text: string): string => fillIn(text, page)
  const quiet = {...page, warn() {}}
  const checked = (before: string, after: string, name: string): string => {
    if (settings.allowDangerousAttrs || !holdsScriptUrl(name, after) || holdsScriptUrl(name, before)) return after
    page.warn(`Dropped the URL \`${before}\`: with its variables it can run a script`)
    return ''
  }
  const fillUrl = (url: string): string => checked(url, fill(url), 'href')

  if (isTag(node)) fillTag(node, fill, page, settings, hadConditions)
  else if (node.type === 'code') fillCode(node as Code, fill)
  else if (node.type === 'html') {
    const html = String(node.value)
    if (literalHtml.test(html)) return
    const inAttribute = (value: string, name: string): string => {
      if (!value.includes('!var[')) return value
      if (checked(value, fillIn(value, quiet), name) === '') return ''
      // A browser reads this value twice: as an attribute, and then as a page.
      return name === 'srcdoc' ? fillIn(value, quiet, (text) => asHtml(asHtml(text))) : value
    }
    node.value = fillIn(replaceHtmlAttributes(html, inAttribute), page, asHtml)
  } else if ('attributes' in node) {
    for (const attribute of jsxAttributesOf(node)) {
      const name = attribute.name.toLowerCase()
      attribute.value = checked(
        attribute.value,
        fillIn(attribute.value, page, name === 'srcdoc' ? asHtml : String),
        name
      )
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

export function asHtml(text: string): string {
  return text.replace(/[\s"&'<=>`]/g, (sign) => `&#${sign.charCodeAt(0)};`)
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

function fillTag(
  node: TagNode,
  fill: (text: string) => string,
  {file, variables}: Page,
  settings: Settings,
  hadConditions: boolean
): void {
  const spec = settings.tags.get(node.name)
  if (!spec) return
  const [text] = node.children
  // A filter may make an attribute of the text in brackets.
  const hasVariables = `${node.meta.attrStr}${node.meta.innerRaw}`.includes('!var[')
  // Where a kind may stand, so may a variable that holds one.
  const withKind = (whole: string, before: string, name: string): string => {
    const kind = spec.kinds?.find((one) => one === lookUp(variables, name.trim()))
    return kind ? before + kind : whole
  }
  if (spec.kinds) resolveInMarker(node, (written) => written.replace(firstLooseVariable, withKind))
  if (node.meta.innerRaw) node.meta.innerRaw = fill(node.meta.innerRaw)
  if (node.meta.innerRaw !== undefined && text?.type === 'text') text.value = node.meta.innerRaw
  if (hadConditions || hasVariables) {
    fillAttrs(node, spec, settings.allowDangerousAttrs, fill, (warning) => addMessage(file, warning))
  }
}

function fillCode(code: Code, fill: (text: string) => string): void {
  if (code.lang === 'vars') code.lang = null
  code.meta = fill(code.meta?.replace(varsWord, '').trim() ?? '') || null
  code.value = fill(code.value)
}

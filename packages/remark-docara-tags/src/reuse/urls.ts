// Finds and changes the URLs that a node holds.
import {isTag} from 'mdast-util-docara-tags/internal'
import type {AnyNode} from '../core/nodes.js'
import {isImagePath} from '../tags/kit/icon-of.js'

interface TextAttribute {
  name: string
  value: string
}

const urlAttributes = ['href', 'src', 'poster', 'captions']

/** Applies `change` to each URL that the node itself holds. */
export function changeUrls(node: AnyNode & {url?: unknown}, change: (url: string) => string): void {
  if (typeof node.url === 'string') node.url = change(node.url)
  else if (node.type === 'html') node.value = replaceHtmlUrls(String(node.value), change)
  else if (isTag(node)) {
    for (const name of isImagePath(String(node.attrs.icon ?? '')) ? [...urlAttributes, 'icon'] : urlAttributes) {
      const url = node.attrs[name]
      if (typeof url === 'string') node.attrs[name] = change(url)
    }
  } else {
    for (const attribute of jsxAttributesOf(node)) {
      if (urlAttributes.includes(attribute.name) || (attribute.name === 'to' && attribute.value.startsWith('.')))
        attribute.value = change(attribute.value)
    }
  }
}

function replaceHtmlUrls(html: string, change: (url: string) => string): string {
  return replaceHtmlAttributes(html, (value, name) => {
    if (name === 'srcset') return value.replace(/(?<=^\s*|,\s+|\s[\d.]+[wx],)\S*[^\s,]/g, change)
    return /^(?:href|src|poster|data)$/.test(name) ? change(value) : value
  })
}

/** `change` gets each attribute's value as written, and its name in lower case. */
export function replaceHtmlAttributes(html: string, change: (value: string, name: string) => string): string {
  const inTag = (tag: string): string =>
    tag.replace(/(\s([^\s"'=<>]+)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g, (whole, head, name, ...values) => {
      const before: string = values[0] ?? values[1] ?? values[2]
      const after = change(before, name.toLowerCase())
      return after === before ? whole : `${head}"${after.replaceAll('"', '&quot;')}"`
    })
  return html.replace(/<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi, inTag)
}

/** The attributes of a JSX element that are text, and no expressions. */
export function jsxAttributesOf(node: AnyNode & {attributes?: unknown}): TextAttribute[] {
  return Array.isArray(node.attributes) ? node.attributes.filter(({value}) => typeof value === 'string') : []
}

// The plain Markdown of each shipped tag, by its type.
import type {Tag} from 'docara-tag-registry'
import type {BlockContent, List, ListItem, RootContent, Text} from 'mdast'
import {type Entry, parseFolderTree} from '../tags/folders.js'
import {defaultTitle} from '../tags/kit/default-titles.js'
import {plainText} from '../tags/kit/parts.js'
import {wordsOf} from '../tags/rtags.js'
import {isPanel, withCodeTabs} from '../tags/tabs.js'
import {iconNodes, spaced, titled, titleNodes} from './titled.js'

type Form = NonNullable<Tag['plain']>

/** The nearest of GitHub's five alerts, where that is not `note`. */
const alerts = new Map(
  Object.entries({
    tip: 'tip',
    success: 'tip',
    important: 'important',
    warning: 'warning',
    caution: 'caution',
    danger: 'caution',
    error: 'caution'
  })
)

const callout: Form = (node, page) => {
  const {kind = 'note', title} = node.attrs
  if (node.type === 'customTagInline') return titled(node, title)
  const alert = alerts.get(kind) ?? 'note'
  const named = defaultTitle(page, kind)
  // An alert shows the name of its kind by itself.
  const content = titled(node, title, {fallback: named?.toLowerCase() === alert ? undefined : named})
  const marker: RootContent = {type: 'paragraph', children: [{type: 'text', value: `[!${alert.toUpperCase()}]`}]}
  return {type: 'blockquote', children: [marker, ...content] as BlockContent[]}
}

const details: Form = (node, page) => {
  const fallback = node.type === 'customTag' ? defaultTitle(page, 'details') : ''
  return titled(node, node.attrs.summary || node.attrs.title || undefined, {fallback})
}

const tabs: Form = (node, page) => {
  let count = 0
  return withCodeTabs(node.children).flatMap((panel) => {
    if (!isPanel(panel)) return panel
    const fallback = `${defaultTitle(page, 'tab')} ${++count}`
    const [title, ...children] = titled(panel, panel.attrs.title || undefined, {fallback})
    // The tag may be the project's own, and show more than its body.
    return [title, {...panel, attrs: {...panel.attrs, title: '', icon: ''}, children}] as RootContent[]
  })
}

const steps: Form = ({attrs, children}) => {
  const nodes: RootContent[] = children
  const list = nodes.find((node) => node.type === 'list' && node.ordered)
  return nodes.map((node) =>
    node === list && /^\d+$/.test(`${attrs.start}`) ? {...node, start: Number(attrs.start)} : node
  )
}

const cards: Form = ({children}) => {
  const result: RootContent[] = []
  let list: List | undefined
  for (const child of children) {
    if (child.type !== 'customTag') list = undefined
    else if (!list) {
      list = {type: 'list', children: []}
      result.push(list)
    }
    if (list) list.children.push({type: 'listItem', children: [child as BlockContent]})
    else result.push(child)
  }
  return result
}

const folders: Form = (node) => {
  const {caption = node.meta.args.join(' ')} = node.attrs
  if (node.type === 'customTagInline') return titled(node, caption)
  const entries = parseFolderTree(node.meta.raw ?? node.meta.innerRaw ?? '')
  return [...titled({...node, children: []}, caption), ...listOf(entries)]
}

function listOf(entries: Entry[]): List[] {
  const items = entries.map(({name, isFocused, children}): ListItem => {
    const text: Text = {type: 'text', value: name}
    const line = isFocused ? {type: 'strong' as const, children: [text]} : text
    return {type: 'listItem', children: [{type: 'paragraph', children: [line]}, ...listOf(children)]}
  })
  return items.length > 0 ? [{type: 'list', spread: false, children: items}] : []
}

const badge: Form = (node) => {
  const text = titleNodes(node.attrs.text)
  if (node.type === 'customTag' && node.meta.innerRaw === undefined) return [...text, ...node.children]
  return [...titleNodes('('), ...spaced<RootContent>(text, node.children), ...titleNodes(')')]
}

const icon: Form = ({attrs, meta}) => {
  const label = attrs['aria-label'] ?? attrs.label ?? attrs.title
  return label ? titleNodes(label) : iconNodes(meta.innerRaw ?? meta.args[0] ?? '')
}

export const shippedForms: Record<string, Form> = {
  badge,
  callout,
  card: (node) => titled(node, node.attrs.title, {href: node.attrs.href}),
  cards,
  details,
  figure: (node) => titled(node, node.attrs.caption, {isCaption: node.type === 'customTag'}),
  folders,
  icon,
  kbd: (node) =>
    node.type === 'customTag' && !node.meta.innerRaw ? node.children : {type: 'inlineCode', value: plainText(node)},
  rtags: (node) => spaced(...wordsOf(node).map((value) => [{type: 'inlineCode' as const, value}])),
  steps,
  tab: (node) => titled(node, node.attrs.title),
  tabs,
  video: ({attrs: {src = '', title}}) => ({type: 'link', url: src, children: titleNodes(title || src)})
}

import type {Element} from 'hast'
import type {RootContent} from 'mdast'
import {isTag} from 'mdast-util-docara-tags/internal'
import {toString as mdastText} from 'mdast-util-to-string'
import {type ChildRenderer, type CustomTagInlineNode, type CustomTagNode, renderTitle} from '../index.js'
import {type Child, element} from './element.js'

export type TagNode = CustomTagNode | CustomTagInlineNode

/** A tag's title and body. Render each once: they may hold ids and footnotes. */
export interface Parts {
  /** The `!title` that the tag starts with. */
  titleTag: TagNode | undefined
  /** The nodes after it. */
  body: RootContent[]
  /** The title as plain text. */
  label: string
  /** The title in an element, after `before`; nothing if there is none. A `p` becomes a `div` to hold blocks. */
  title(name: string, attrs?: object, before?: Child): Element | undefined
}

/** Splits a tag. Its title is `text` and its `!title`, or `fallback` if it has neither. */
export function partsOf(node: TagNode, children: ChildRenderer, text: string | undefined, fallback?: string): Parts {
  const [titleTag, body] = splitOffTitle(node.children)
  const words = `${text ?? (titleTag ? '' : (fallback ?? ''))}`
  const label = [words, titleTag?.attrs.text].map(plainTitle)
  return {
    titleTag,
    body,
    label: [...label, titleTag && plainText(titleTag)].filter(Boolean).join(' '),
    title(name, attrs = {}, before = undefined) {
      if (!words && !titleTag) return undefined
      const markdown = titleTag && [words && ' ', children.renderNodes([titleTag])]
      const holdsBlocks = name === 'p' && titleTag?.type === 'customTag'
      return element(holdsBlocks ? 'div' : name, attrs, before, renderTitle(words), markdown)
    }
  }
}

/** A title without the backticks of its code spans, for `aria-label` and the like. */
export function plainTitle(title: string | undefined): string | undefined {
  return title && mdastText(renderTitle(`${title}`))
}

export function plainText(node: TagNode): string {
  return (node.meta.innerRaw ?? mdastText(node, {includeHtml: false})).replace(/\s+/g, ' ')
}

function splitOffTitle(nodes: RootContent[]): [TagNode | undefined, RootContent[]] {
  const [first, ...rest] = nodes
  if (isTitle(first) && first.type === 'customTag') {
    // One paragraph is a line of text, which a `summary` or a `label` can hold.
    const [line = {type: 'paragraph', children: []} as const, more] = first.children
    if (more || line.type !== 'paragraph') return [first, rest]
    return [{...first, type: 'customTagInline', children: [...line.children]}, rest]
  }
  if (first?.type !== 'paragraph') return [undefined, nodes]

  // `!title … !endtitle` on one line starts a paragraph, which the next lines may go on with.
  const [title, next, ...others] = first.children
  if (!isTitle(title)) return [undefined, nodes]
  const start = next?.type === 'text' ? {...next, value: next.value.trimStart()} : next
  const isBlank = !start || start.type === 'break' || (start.type === 'text' && !start.value)
  const children = isBlank ? others : [start, ...others]
  return [title, children.length > 0 ? [{...first, children}, ...rest] : rest]
}

// By its class, so that a `title` tag of the user's own is left alone.
function isTitle(node: RootContent | undefined): node is TagNode {
  return isTag(node) && `${node.attrs?.class}`.split(' ').includes('docara-title')
}

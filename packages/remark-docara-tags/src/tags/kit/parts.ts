import type {ChildRenderer, Page, Tag} from 'docara-tag-registry'
import {readsNoWords} from 'docara-tag-registry/internal'
import type {Element} from 'hast'
import type {Node, RootContent} from 'mdast'
import {isTag, type TagNode} from 'mdast-util-docara-tags/internal'
import {toString as mdastText} from 'mdast-util-to-string'
import {createMessage, type RuleId} from 'micromark-extension-docara-tags/internal'
import {addMessage} from '../../core/messages.js'
import {renderTitle} from '../../core/render-title.js'
import {type Child, element} from './element.js'

export type {TagNode}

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

/** Puts an info message on the page. There is none if a tag's renderer calls another's with two arguments. */
export function inform(page: Page | undefined, {position}: Node, ruleId: RuleId, reason: string): void {
  addMessage(page?.file, createMessage(ruleId, reason, position))
}

/** Marks a renderer that has no use for loose words, so that they still get their warning. */
export function wordless(renderer: NonNullable<Tag['renderer']>): NonNullable<Tag['renderer']> {
  return Object.assign(renderer, {[readsNoWords]: true})
}

/** Tells of the first of `nodes` that shows, which `tag` cannot use. An unclosed tag has a better message. */
export function informOfUnused(page: Page | undefined, tag: TagNode, nodes: RootContent[], takes: string): void {
  const isSilent = (node: RootContent): boolean =>
    /efinition|Esm|Expression/.test(node.type) || (node.type === 'html' && node.value.startsWith('<!--'))
  const unused = nodes.find((node) => !isSilent(node))
  if (unused && !tag.meta.unclosed)
    inform(page, unused, 'unused-content', `\`!${tag.name}\` takes ${takes}, so this shows as it is`)
}

/** A title without the backticks of its code spans, for `aria-label` and the like. */
export function plainTitle(title: string | undefined): string | undefined {
  return title && mdastText(renderTitle(`${title}`))
}

export function plainText(node: TagNode): string {
  return (node.meta.innerRaw ?? mdastText(node, {includeHtml: false})).replace(/\s+/g, ' ')
}

export function splitOffTitle(nodes: RootContent[]): [TagNode | undefined, RootContent[]] {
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

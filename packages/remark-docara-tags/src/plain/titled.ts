// The usual form of a tag: its title in bold, and then its body.
import type {PhrasingContent, RootContent} from 'mdast'
import {renderTitle} from '../core/render-title.js'
import {isImagePath} from '../tags/kit/icon-of.js'
import {splitOffTitle, type TagNode} from '../tags/kit/parts.js'

/** A title as mdast: its code spans become code, and all else stays text. */
export function titleNodes(title: string | undefined = ''): PhrasingContent[] {
  return renderTitle(`${title}`).flatMap((node) =>
    node.type === 'element' ? {...(node.children[0] as {value: string}), type: 'inlineCode'} : (node as PhrasingContent)
  )
}

/** The lists as one, with a space between them. */
export function spaced<Node extends RootContent>(...lists: Node[][]): Node[] {
  return lists.flatMap((list) => (list.length > 0 ? [{type: 'text', value: ' '} as Node, ...list] : [])).slice(1)
}

export interface TitledOptions {
  /** The title of a tag that has none. */
  fallback?: string | undefined
  /** @default the attribute `icon` */
  icon?: string | undefined
  /** Makes the title a link, and not bold. */
  href?: string | undefined
  /** Puts the title after the body, and not in bold. */
  isCaption?: boolean
}

/** A tag's title in bold, and then its body. The title is `text` and its `!title`. */
export function titled(node: TagNode, text: string | undefined, options: TitledOptions = {}): RootContent[] {
  const {fallback, icon = node.attrs.icon ?? '', href, isCaption} = options
  const [titleTag, body] = splitOffTitle(node.children)
  const isLine = titleTag?.type === 'customTagInline'
  const words = spaced(titleNodes(text ?? (titleTag ? '' : fallback)), isLine ? [titleTag] : [])
  // A `!title` may hold links of its own.
  const isLink = href && !titleTag && words.length > 0
  const title: PhrasingContent = isLink ? {type: 'link', url: href, children: words} : {type: 'strong', children: words}
  const line = spaced(iconNodes(icon), words.length > 0 && !isCaption ? [title] : words)
  const link: PhrasingContent[] = href && !isLink ? [{type: 'link', url: href, children: titleNodes(href)}] : []
  const paragraph = (children: PhrasingContent[]): RootContent[] =>
    children.length > 0 ? [{type: 'paragraph', children}] : []
  const isInLine = node.type === 'customTagInline' || node.meta.innerRaw !== undefined
  const head = isInLine ? line : [...paragraph(line), ...(titleTag && !isLine ? [titleTag] : [])]
  const parts = isCaption ? [body, head] : [head, body]
  return isInLine ? spaced(...parts, link) : [...parts.flat(), ...paragraph(link)]
}

/** An image or an emoji. An icon that has a name is left out. */
export function iconNodes(icon: string): PhrasingContent[] {
  return isImagePath(icon) ? [{type: 'image', url: icon, alt: ''}] : /[a-z]/i.test(icon) ? [] : titleNodes(icon)
}

// Carries the author's Markdown through a renderer. The renderer gets real hast, which it may read or change. What it
// hands back unchanged is swapped for a token, so that the author's own nodes return once the rest has been converted.
import type {Element, ElementContent} from 'hast'
import type {Nodes, RootContent} from 'mdast'
import {type Handler, toHast} from 'mdast-util-to-hast'
import {toString as textOf} from 'mdast-util-to-string'
import {type AnyNode, isDefinition} from '../core/nodes.js'
import {asLine} from './blocks.js'

// Unicode sets these noncharacters aside for a program's own use.
const token = /\uFDD2(\d+)\uFDD3/g
const block = /^(?:p|h[1-6]|[ou]l|li|blockquote|pre|hr|table)$/
/** These need the whole page to become hast, or would not come back from it. */
const keptWhole = ['footnoteReference', 'linkReference', 'imageReference', 'html']

export class Body {
  readonly #nodes: AnyNode[] = []
  /** What the renderer was given, with how that looked. */
  readonly #given = new Map<ElementContent, {node: AnyNode; look: string}>()

  render(nodes: readonly RootContent[]): ElementContent[] {
    const asToken: Handler = (_, node: AnyNode) => this.#tokenFor(node)
    const options = {handlers: Object.fromEntries(keptWhole.map((type) => [type, asToken])), unknownHandler: asToken}
    return nodes.flatMap((node) => {
      if (isDefinition(node)) return []
      // A tag's `data` would make an element of its token.
      const hast = (
        node.type.startsWith('customTag') ? this.#tokenFor(node) : toHast(node as Nodes, options)
      ) as ElementContent
      const given =
        hast.type === 'text' &&
        /^(?:customTag|html|math|mdx.*Flow.*|.*[rf]Directive)$/.test(node.type) &&
        !isInLine(nodes)
          ? paragraphOf(hast)
          : hast
      if (node.type !== 'listItem') this.#given.set(given, {node, look: lookOf(given)})
      return given
    })
  }

  takeOut(nodes: ElementContent[]): ElementContent[] {
    return nodes.map((hast) => {
      const given = this.#given.get(hast)
      if (!given || given.look !== lookOf(hast))
        return 'children' in hast ? {...hast, children: this.takeOut(hast.children)} : hast
      if (hast.type === 'text') return hast
      const text = this.#tokenFor(given.node)
      return hast.type === 'element' && block.test(hast.tagName) ? paragraphOf(text) : text
    })
  }

  putBack(nodes: AnyNode[]): AnyNode[] {
    return nodes.flatMap((node) => {
      const {children, value} = node
      if (node.type === 'text') return this.#split(String(value))
      if (typeof value === 'string')
        return {...node, value: value.replace(token, (_, index) => textOf(this.#nodes[index]))}
      if (!children) return node
      const content = this.putBack(children)
      if (node.type === 'paragraph')
        return content.length === 1 && asLine(content)[0] !== content[0]
          ? content
          : {...node, children: asLine(content)}
      return {
        ...node,
        children: /^(?:blockquote|list|listItem|table|tableRow)$/.test(node.type) ? content : asLine(content)
      }
    })
  }

  #split(text: string): AnyNode[] {
    return text
      .split(token)
      .flatMap((value, index) => (index % 2 ? (this.#nodes[Number(value)] ?? []) : value ? {type: 'text', value} : []))
  }

  #tokenFor(node: AnyNode): ElementContent {
    return {type: 'text', value: `\uFDD2${this.#nodes.push(node) - 1}\uFDD3`}
  }
}

function isInLine(nodes: readonly AnyNode[]): boolean {
  return nodes.some(({type}) => type === 'text')
}

function paragraphOf(text: ElementContent): Element {
  return {type: 'element', tagName: 'p', properties: {}, children: [text]}
}

/** All that Markdown could show of `hast`. */
function lookOf(hast: ElementContent): string {
  if (hast.type !== 'element') return textOf(hast)
  return `<${hast.tagName} ${hast.properties?.href} ${hast.properties?.src}>${hast.children.map(lookOf).join('')}</>`
}

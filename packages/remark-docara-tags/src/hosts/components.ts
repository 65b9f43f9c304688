// An `htmlTag` with a capital names a component, which only some hosts can map.
import {escapeRegex} from 'docara-tag-registry/internal'
import type {Element} from 'hast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import type {Component} from '../core/page-state.js'

export function isComponent(name: string): boolean {
  return /^[A-Z]/.test(name)
}

/** The components in a rendered tree, each at the place of its tag. */
export function componentsIn(node: AnyNode, outer?: AnyNode['position'], found: Component[] = []): Component[] {
  const place = node.position ?? outer
  const name = node.type === 'docaraElement' ? node.data?.hName : undefined
  if (name && isComponent(name))
    found.push({name, properties: node.data?.hProperties ?? {}, offset: node.position?.start.offset, place})
  for (const child of node.children ?? []) componentsIn(child, place, found)
  return found
}

/** Gives components in hast their names and props back, which rehype-raw has put in lower case. Nuxt always runs it. */
export function restoreNames(components: Component[], tree: {type: string}): void {
  if (components.length === 0) return
  const waiting = [...components]
  const visit = (node: Element): void => {
    const index = waiting.findIndex(
      ({name, offset}) => name.toLowerCase() === node.tagName && offset === node.position?.start.offset
    )
    const [component] = index === -1 ? [] : waiting.splice(index, 1)
    if (component) {
      const names = new Map(Object.keys(component.properties).map((name) => [name.toLowerCase(), name]))
      const entries = Object.entries(node.properties).map(([name, value]) => [names.get(name) ?? name, value])
      Object.assign(node, {tagName: component.name, properties: Object.fromEntries(entries)})
    }
    for (const child of node.children ?? []) visit(child as Element)
  }
  visit(tree as Element)
}

/** Warns of the components that came out of the compiler as plain elements. */
export function warnOfUnmapped(components: Component[], tree: {type: string}, result: unknown, file: VFile): void {
  // A host that gives no text, such as rehype-react, maps names by itself.
  if (typeof result !== 'string') return
  const isProgram = tree.type === 'Program'
  const advice = isProgram
    ? 'a plugin such as rehype-raw made an element of it. Remove that plugin, or give the tag a `renderer`'
    : 'this pipeline writes HTML and has no components. Use MDX, or give the tag a `renderer`'

  for (const {name, place} of components) {
    if (isProgram && isCalled(name, result)) continue
    addMessage(file, createMessage('unmapped-component', `\`${name}\` names a component, but ${advice}`, place))
  }
}

/** Whether MDX's `code` has the component as JSX, or as the call that JSX becomes. */
function isCalled(name: string, code: string): boolean {
  return new RegExp(`(?:_jsx\\w*\\(|createElement\\(|\\bh\\(|<)${escapeRegex(name)}\\b`).test(code)
}

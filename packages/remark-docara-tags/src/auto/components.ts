// An `htmlTag` with a capital names a component, which only some hosts can map.
import {escapeRegex} from 'docara-tag-registry/internal'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {addMessage} from '../messages.js'
import type {AnyNode} from '../render/nodes.js'

export interface Component {
  name: string
  place: AnyNode['position']
}

export function isComponent(name: string): boolean {
  return /^[A-Z]/.test(name)
}

/** The components in a rendered tree, each at the place of its tag. */
export function componentsIn(node: AnyNode, outer?: AnyNode['position'], found: Component[] = []): Component[] {
  const place = node.position ?? outer
  const name = node.type === 'docaraElement' ? node.data?.hName : undefined
  if (name && isComponent(name)) found.push({name, place})
  for (const child of node.children ?? []) componentsIn(child, place, found)
  return found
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
    const options = {place, ruleId: 'unmapped-component', source: 'remark-docara-tags'}
    const message = new VFileMessage(`\`${name}\` names a component, but ${advice}`, options)
    addMessage(
      file,
      Object.assign(message, {fatal: false, note: 'See remark-docara-tags/docs/messages.md#unmapped-component'})
    )
  }
}

/** Whether MDX's `code` has the component as JSX, or as the call that JSX becomes. */
function isCalled(name: string, code: string): boolean {
  return new RegExp(`(?:_jsx\\w*\\(|createElement\\(|\\bh\\(|<)${escapeRegex(name)}\\b`).test(code)
}

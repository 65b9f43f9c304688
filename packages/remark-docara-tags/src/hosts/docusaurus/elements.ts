// Some elements of a tag would not come through Docusaurus as they are. With `format: md`, rehype-raw lower-cases a
// component's name and props; the theme replaces `details` and `pre`; and no URL in an attribute is resolved. Such an
// element travels as a JSX fragment, which all of them pass over, and is made an element again afterwards.
import type {Element, ElementContent, Root as HastRoot, Properties} from 'hast'
import type {Root} from 'mdast'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {AnyNode} from '../../core/nodes.js'
import {isComponent} from '../components.js'
import {resolvedUrl, urlNames, urlProbe} from './assets.js'

interface Shielded {
  tagName: string
  properties: Properties
  /** Whether the theme has to leave the element alone. */
  isPlain: boolean
  /** The properties whose probes are the first children. */
  urls: string[]
}

export function remarkShield(): Transformer<Root> {
  return (tree) => shield(tree, tree.position, false)
}

export function rehypeUnshield(): Transformer<HastRoot> {
  return (tree, file) => unshield(tree, file)
}

function shield(node: AnyNode, outer: AnyNode['position'], inPlainPre: boolean): undefined {
  const place = node.position ?? outer
  const {hName: tagName = '', hProperties: properties = {}, hChildren} = node.data ?? {}
  const isOwn = node.type === 'docaraElement'
  const isPlain = isOwn && (tagName === 'details' || (tagName === 'code' ? inPlainPre : isOwnPre(node)))
  for (const child of node.children ?? []) shield(child, place, inPlainPre || (isPlain && tagName === 'pre'))

  const urls = isOwn ? urlNames(properties) : []
  if (!isOwn || !(isPlain || isComponent(tagName) || urls.length > 0)) return

  const probes = urls.map((name) => urlProbe(String(properties[name]), place))
  const content = hChildren ? [{type: 'root', children: [], data: {hChildren}}] : (node.children ?? [])
  const docaraElement: Shielded = {tagName, properties, isPlain, urls}
  const fragment = {type: 'mdxJsxFlowElement', name: null, attributes: [], data: {docaraElement}}
  Object.assign(node, fragment, {children: [...probes, ...content]})
}

/** The theme makes a code block of a bare `pre` around `code`, but drops any other `pre`. */
function isOwnPre({data, children = []}: AnyNode): boolean {
  const isBare = Object.keys(data?.hProperties ?? {}).length === 0
  return data?.hName === 'pre' && !(isBare && children.length === 1 && children[0]?.data?.hName === 'code')
}

function unshield(parent: {children: unknown[]}, file: VFile): undefined {
  for (const [index, node] of (parent.children as Element[]).entries()) {
    if (node.children) unshield(node, file)
    const shielded = (node.data as {docaraElement?: Shielded} | undefined)?.docaraElement
    if (shielded) parent.children[index] = toElement(node, shielded, file)
  }
}

function toElement(
  {children, position}: Element,
  {tagName, properties, isPlain, urls}: Shielded,
  file: VFile
): Element {
  const resolved = urls.map((name, index) => ({name, ...resolvedUrl(children[index] as ElementContent, file)}))
  // The theme's link would take a file for a page that does not exist.
  const isExplicit = isPlain || (tagName === 'a' && resolved.some(({isAsset}) => isAsset))
  return {
    type: 'element',
    tagName,
    properties: {...properties, ...Object.fromEntries(resolved.map(({name, url}) => [name, url]))},
    children: children.slice(urls.length),
    position,
    ...(isExplicit && {data: {_mdxExplicitJsx: true} as Element['data']})
  }
}

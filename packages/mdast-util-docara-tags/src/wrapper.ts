import type {TagRegistry} from 'docara-tag-registry'
import type {ElementContent, Properties} from 'hast'
import {isBlockElement} from './elements.js'
import {literalText, type TagNode} from './nodes.js'
import {toProperties} from './properties.js'

/** A node's default wrapper, in the fields that mdast-util-to-hast reads from `data`. */
export interface Wrapper {
  hName: string
  hProperties: Properties
  hChildren?: ElementContent[] | undefined
}

/** What the accessors on a parsed node's `data` work from. */
interface Source {
  node: TagNode
  registry: TagRegistry
  /** What plugins have written, and the properties as last read. */
  written: Partial<Wrapper>
  /** The properties that `attrs` gave at the last read. */
  derived: Properties
}

// It holds a function, which a deep proxy such as Vue's hands on as it is.
const source = Symbol('docaraTagSource')

function accessor<Field extends keyof Wrapper>(
  field: Field,
  read: (from: Source) => Wrapper[Field],
  toWritten: (value: Wrapper[Field], from: Source) => Wrapper[Field] = (value) => value
): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: {[source]: () => Source}): Wrapper[Field] {
      return read(this[source]())
    },
    set(this: {[source]: () => Source}, value: Wrapper[Field]): void {
      this[source]().written[field] = toWritten(value, this[source]())
    }
  }
}

const hName = accessor('hName', ({node, registry, written}) => written.hName ?? elementName(node, registry))
const hChildren = accessor('hChildren', ({node, written}) => written.hChildren ?? textChildren(node))
// `data.hProperties = {id}` adds to the node's attributes.
const hProperties = accessor('hProperties', readProperties, (value, from) =>
  Object.assign(readProperties(from), toProperties(value))
)

function readProperties(from: Source): Properties {
  const current = toProperties(from.node.attrs)
  from.written.hProperties = applyChanges(from.written.hProperties ?? {}, from.derived, current)
  from.derived = current
  return from.written.hProperties
}

/**
 * Describes the wrapper in `node.data`, so that the node renders without a handler. The fields are accessors that
 * follow the node, since a later plugin may change `attrs`; what a plugin writes to them stays.
 */
export function followNode(node: TagNode, registry: TagRegistry): void {
  node.data ??= {}
  const from: Source = {node, registry, written: {}, derived: {}}
  Object.defineProperty(node.data, source, {value: (): Source => from, configurable: true})
  Object.defineProperty(node.data, 'hName', hName)
  Object.defineProperty(node.data, 'hProperties', hProperties)
  if (literalText(node) !== undefined) Object.defineProperty(node.data, 'hChildren', hChildren)
}

/** The default wrapper of any tag node: parsed, copied or made by a plugin. */
export function wrapperOf(node: TagNode, registry: TagRegistry): Wrapper {
  const data = (node.data ?? {}) as Partial<Wrapper> & {[source]?: () => Source}
  const {hName = elementName(node, registry), hProperties, hChildren = textChildren(node)} = data
  if (data[source]?.().node === node) return {hName, hProperties: {...hProperties}, hChildren}

  const current = toProperties(node.attrs)
  const parsed = node.data?.docaraTag
  if (!parsed) return {hName, hProperties: {...current, ...toProperties(hProperties)}, hChildren}

  // In a copy of a parsed node the accessors have become values. What has changed since parsing outdates them.
  const isSameElement = parsed.name === node.name && parsed.attrs.tag === node.attrs?.tag
  return {
    hName: isSameElement ? hName : elementName(node, registry),
    hProperties: applyChanges({...current, ...toProperties(hProperties)}, toProperties(parsed.attrs), current),
    hChildren: textChildren(node) ?? hChildren
  }
}

function elementName(node: TagNode, registry: TagRegistry): string {
  const chosen = node.attrs?.tag
  const isName = typeof chosen === 'string' && /^[a-z][\w.-]*$/i.test(chosen)
  const name = isName ? chosen : (registry.get(node.name)?.htmlTag ?? 'div')
  return node.type === 'customTagInline' && isBlockElement(name) ? 'span' : name
}

/** The content of a compact or raw tag, as hast. */
export function textChildren(node: TagNode): ElementContent[] | undefined {
  const value = literalText(node)
  if (value === undefined) return undefined
  return value ? [{type: 'text', value}] : []
}

function applyChanges(target: Properties, before: Properties, after: Properties): Properties {
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) delete target[key]
  for (const [key, value] of Object.entries(after)) {
    if (!Object.hasOwn(before, key) || String(before[key]) !== String(value)) {
      target[key] = Array.isArray(value) ? [...value] : value
    }
  }
  return target
}

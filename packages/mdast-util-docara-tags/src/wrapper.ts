import type {TagRegistry} from 'docara-tag-registry'
import {classList} from 'docara-tag-registry/internal'
import type {ElementContent, Properties} from 'hast'
import {find, html} from 'property-information'
import {isBlockElement} from './elements.js'
import {attrsAsText, literalText, type TagNode} from './nodes.js'

/** A node's default wrapper, in the fields that mdast-util-to-hast reads from `data`. */
export interface Wrapper {
  hName: string
  hProperties: Properties
  hChildren?: ElementContent[] | undefined
}

const followed = new WeakMap<object, TagNode>()

/**
 * Describes the wrapper in `node.data`, so that the node renders without a handler. The fields are accessors that
 * follow the node, since a later plugin may change `attrs`; what a plugin writes to them stays.
 */
export function followNode(node: TagNode, registry: TagRegistry): void {
  const written: Partial<Wrapper> = {}
  let derived: Properties = {}

  const wrapper: Wrapper = {
    get hName(): string {
      return written.hName ?? elementName(node, registry)
    },
    set hName(name: string) {
      written.hName = name
    },
    get hProperties(): Properties {
      const current = toProperties(node.attrs)
      written.hProperties = applyChanges(written.hProperties ?? {}, derived, current)
      derived = current
      return written.hProperties
    },
    set hProperties(properties: Properties) {
      // Start from the node's own, so that `data.hProperties = {id}` adds to them.
      written.hProperties = {...wrapper.hProperties, ...properties}
    }
  }
  node.data = Object.assign(wrapper, node.data)
  followed.set(wrapper, node)

  if (literalText(node) === undefined) return
  Object.defineProperty(wrapper, 'hChildren', {
    enumerable: true,
    configurable: true,
    get: (): Wrapper['hChildren'] => written.hChildren ?? textChildren(node),
    set: (children: ElementContent[]): void => {
      written.hChildren = children
    }
  })
}

/** The default wrapper of any tag node: parsed, copied or made by a plugin. */
export function wrapperOf(node: TagNode, registry: TagRegistry): Wrapper {
  const data = (node.data ?? {}) as Partial<Wrapper>
  const isFollowed = followed.get(data) === node
  // In a copy of a parsed node the accessors have become values, which may be out of date.
  const {hName, hProperties, hChildren} = isFollowed || !node.data?.docaraTag ? data : ({} as Partial<Wrapper>)

  return {
    hName: hName ?? elementName(node, registry),
    hProperties: {...(isFollowed ? {} : toProperties(node.attrs)), ...hProperties},
    hChildren: hChildren ?? textChildren(node)
  }
}

/** Attributes as hast properties. Values stay as written, and `tag`, which names the element, is left out. */
export function toProperties(attrs: object | undefined): Properties {
  const properties: Properties = {}
  for (const [key, value] of Object.entries(attrs ?? {})) {
    if (key === 'tag' || value === undefined || value === null) continue

    // hast's serializers crash on these two names.
    const name = /^(?:constructor|__proto__)$/i.test(key) ? `data-${key}` : key
    const {property, attribute, boolean, overloadedBoolean} = find(html, name)
    const text = typeof value === 'string' ? value : (attrsAsText({value}).value ?? '')

    if (property === 'className') {
      properties.className = classList([properties.className ?? [], text].flat().join(' '))
    } else if (typeof value === 'boolean' || typeof value === 'number') properties[property] = value
    else if ((boolean || overloadedBoolean) && (text === '' || text === attribute)) properties[property] = true
    else properties[property] = text
  }
  return properties
}

function elementName(node: TagNode, registry: TagRegistry): string {
  const chosen = node.attrs?.tag
  const isName = typeof chosen === 'string' && /^[a-z][\w.-]*$/i.test(chosen)
  const name = isName ? chosen : (registry.get(node.name)?.htmlTag ?? 'div')
  return node.type === 'customTagInline' && isBlockElement(name) ? 'span' : name
}

function textChildren(node: TagNode): ElementContent[] | undefined {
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

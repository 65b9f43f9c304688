// `renderNodes` has to answer before the content is hast. It answers with stand-ins, which can be placed and no more.
import type {ElementContent} from 'hast'
import type {AnyNode} from '../core/nodes.js'
import {hastType} from './outline.js'

/** The nodes that have to stand before and after a stand-in. */
export type Neighbours = [ElementContent | undefined, ElementContent | undefined]

/** What one stand-in stands for. */
export interface Content {
  /** The mdast that gives this hast node, and any after it that gives none. */
  nodes: AnyNode[]
  /** For the two halves of a line break, which are one mdast node. */
  pair?: Neighbours
  /** In a list with raw HTML, which remark-rehype may yet drop. */
  besideHtml?: Neighbours
}

/** Throws, saying what the renderer did. */
export type Refuse = (deed: string) => never

/** The key that a copy of a stand-in still has. By its object value, hastscript tells a node from properties. */
export const mark = 'docaraContent'

// Spread syntax and `Object.assign` read this key; hastscript does not.
const copyTrap = Symbol('copy')
// No copy has this key, as copying is refused.
const contentKey = Symbol('content')

export function contentOf(node: unknown): Content | undefined {
  // An object that only inherits from a stand-in is none.
  return Object.hasOwn(Object(node), contentKey) ? Object(node)[contentKey] : undefined
}

/** A stand-in for each hast node that `nodes` will give. */
export function standIns(nodes: AnyNode[], refuse: Refuse): ElementContent[] {
  const list: ElementContent[] = []
  const handler = guard(refuse)
  const opaque = new Proxy({}, handler)
  let last: Content | undefined

  const add = (type: string, own: AnyNode[]): Content => {
    last = {nodes: own}
    list.push(
      new Proxy({type, [mark]: opaque, [copyTrap]: 0, [contentKey]: last}, handler) as unknown as ElementContent
    )
    return last
  }

  for (const node of nodes) {
    const type = hastType(node)
    if (!type) last?.nodes.push(node)
    else if (node.type === 'tableRow') refuse('renders the rows of a table apart from it')
    else if (node.type === 'docaraText') list.push({type: 'text', value: String(node.value), position: node.position})
    else if (node.type !== 'break') add(type, [node])
    else {
      const element = add('element', [node])
      add('text', []).pair = [list.at(-2), undefined]
      element.pair = [undefined, list.at(-1)]
    }
  }

  if (nodes.some(({type}) => type === 'html')) {
    for (const [index, node] of list.entries()) {
      const content = contentOf(node)
      if (content) content.besideHtml = [list[index - 1], list[index + 1]]
    }
  }
  return list
}

function guard(refuse: Refuse): ProxyHandler<object> {
  const allowed = (target: object, key: string | symbol): string | symbol => {
    if (
      key === contentKey ||
      key === Symbol.isConcatSpreadable ||
      (typeof key === 'string' && Object.hasOwn(target, key))
    )
      return key
    if (key === copyTrap || key === 'toJSON' || !('type' in target)) refuse('copies a rendered child')
    return refuse(`reads ${typeof key === 'string' ? `\`${key}\`` : 'the value'} of a rendered child`)
  }
  const change = (): never => refuse('changes a rendered child')

  return {
    get: (target, key) => Reflect.get(target, allowed(target, key)),
    has: (target, key) => Reflect.has(target, allowed(target, key)),
    getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, allowed(target, key)),
    ownKeys: (target) => ('type' in target ? Reflect.ownKeys(target) : refuse('copies a rendered child')),
    set: change,
    defineProperty: change,
    deleteProperty: change,
    setPrototypeOf: change
  }
}

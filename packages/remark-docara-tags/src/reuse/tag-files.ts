// Puts the text of a tag that is written in Markdown in that tag's place.

import {basename, extname} from 'node:path'
import type {TagRegistry} from 'docara-tag-registry'
import {escapeRegex} from 'docara-tag-registry/internal'
import type {RootContent} from 'mdast'
import {isBlockElement, isTag, type TagNode, wrapperOf} from 'mdast-util-docara-tags/internal'
import {type AnyNode, isNamed} from '../core/nodes.js'
import {type TagFile, type TagFileUse, tagFileOf} from '../core/tag-file.js'
import {realPath} from '../files/paths.js'
import {markBodies} from './body-markers.js'
import {placedCopy} from './parts.js'
import {fillIn} from './variables.js'

export class TagUse implements TagFileUse {
  readonly file: TagFile
  readonly variables: Record<string, string>
  readonly #tag: TagNode
  readonly #tags: TagRegistry
  #body: AnyNode

  constructor(tag: TagNode, file: TagFile, tags: TagRegistry) {
    const {innerRaw: value} = tag.meta
    this.file = file
    this.variables = {...file.defaults, ...tag.attrs}
    // A bare word gives an empty value, but so does `beta=""`.
    const isBare = (flag: string): boolean =>
      !new RegExp(`(?<![\\w-])${escapeRegex(flag)}\\s*[=:]`).test(tag.meta.openMatch[0] ?? '')
    for (const flag of file.flags) if (this.variables[flag] === '' && isBare(flag)) this.variables[flag] = 'true'
    this.#tag = tag
    this.#tags = tags
    this.#body = {type: 'root', children: value ? [{type: 'text', value}] : tag.children}
  }

  /** The file may show it twice, and expanding changes it, so a copy is kept. */
  takeBody(): RootContent[] {
    const {children = []} = this.#body
    this.#body = placedCopy(this.#body, this.#tags)
    return children as RootContent[]
  }

  /** `content` is the file's. `sourceOf` gives a node of it as it was written. */
  resultFrom(content: AnyNode[], sourceOf: (node: AnyNode) => string): RootContent[] {
    const tag = this.#tag
    if (this.file.bodies > 0) markBodies(content, this.file.bodies, sourceOf)
    const [first, more] = content
    const isOneLine =
      !more &&
      (first?.type === 'paragraph' ||
        (first !== undefined && isNamed(first, 'body') && tag.children[0]?.type !== 'paragraph'))
    const isSpan =
      this.file.hasWrapper && !isBlockElement(wrapperOf(tag, this.#tags).hName) && tag.meta.innerRaw !== undefined
    if (isSpan && isOneLine) (tag as AnyNode).type = 'customTagInline'
    const nodes = tag.type === 'customTagInline' ? asLine(content) : content
    if (!this.file.hasWrapper) return nodes as RootContent[]

    const fill = (value: string): string => fillIn(value, {variables: this.variables, warn() {}})
    const attrs = Object.entries(this.variables)
      .filter(([name, value]) => !this.file.consumed.includes(name) && (value || name in tag.attrs))
      .map(([name, value]) => [name, this.file.filledAttrs.includes(name) ? fill(value) : value])
    return [Object.assign(asWrapper(tag), {attrs: Object.fromEntries(attrs), children: nodes})]
  }
}

function asWrapper(tag: TagNode): TagNode {
  const {innerRaw: _, ...meta} = tag.meta
  return Object.assign(tag, {meta: {...meta, isWrapper: true}})
}

export function restoreWrapper(marker: TagNode, tags: TagRegistry): TagNode {
  const {of: name = '', ...attrs} = marker.attrs
  if (!tagFileOf(tags.get(name))?.hasWrapper) throw new Error('`of` must name a tag in Markdown that has an `htmlTag`')
  return Object.assign(asWrapper(marker), {name, attrs})
}

/** A definition may follow the one paragraph. */
function asLine(content: AnyNode[]): AnyNode[] {
  const [first, ...others] = content
  if (!first) return []
  const line = lineOf(first)
  if (!line || others.some(({type}) => type !== 'definition'))
    throw new Error('its file is more than one paragraph, so it needs a line of its own')
  return [...line, ...others]
}

/** Alone on its line, a marker or an element is read as a block. */
function lineOf(block: AnyNode): AnyNode[] | undefined {
  if (block.type === 'paragraph') return block.children
  if (block.position?.start.line !== block.position?.end.line) return undefined
  if (isTag(block)) {
    const {innerRaw: value} = block.meta
    return [Object.assign(block as AnyNode, {type: 'customTagInline', children: value ? [{type: 'text', value}] : []})]
  }
  if (block.type === 'html') return [block]
  return /^mdx.*Flow/.test(block.type) ? [{...block, type: block.type.replace('Flow', 'Text')}] : undefined
}

/** The tag that the file at `path` defines, if any. */
export function tagFileAt(path: string | undefined, tags: TagRegistry): TagFile | undefined {
  const file = path === undefined ? undefined : tagFileOf(tags.get(basename(path, extname(path)).normalize()))
  return file && realPath(file.path) === realPath(path ?? '') ? file : undefined
}

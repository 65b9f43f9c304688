// Puts the text of a tag that is written in Markdown in that tag's place.

import {basename, extname} from 'node:path'
import type {Page, TagRegistry} from 'docara-tag-registry'
import type {RootContent} from 'mdast'
import {isBlockElement, isTag, type TagNode, wrapperOf} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {addMessage} from '../core/messages.js'
import {type AnyNode, isNamed, nodesIn} from '../core/nodes.js'
import {type TagFile, type TagFileUse, tagFileOf} from '../core/tag-file.js'
import {variableNamesIn} from '../core/variable-names.js'
import {realPath} from '../files/paths.js'
import {placedCopy} from './parts.js'
import {fillIn} from './variables.js'

const inText = /!body(?![\p{L}\d_-])/u
const withSlashes = new RegExp(`(\\\\*)${inText.source}`, 'gu')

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
    for (const flag of file.flags) this.variables[flag] ||= 'true'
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
    const {bodies} = this.file
    if (bodies > 0) markBodies(content, sourceOf)
    if (
      bodies > 0 &&
      nodesIn({type: 'root', children: content}).filter((node) => isNamed(node, 'body')).length < bodies
    )
      throw new Error(
        'a `!body` in its file stands in a marker, a URL, HTML or indented code, where it cannot show. Put it in prose'
      )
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

/** What the marker has, and the file has no place for. */
export function warnOfLostText(
  {name, meta, attrs, position}: TagNode,
  file: TagFile,
  tags: TagRegistry,
  page: Page
): void {
  const {titleAttr, baseAttrs = {}} = tags.get(name) ?? {}
  const lost = meta.args.join(' ') || (file.bodies > 0 ? '' : meta.innerRaw)
  if (lost && !titleAttr) page.warn(`\`${lost}\` does not show, as the file of \`!${name}\` has no \`titleAttr\``)
  const swallowed = Object.keys(file.defaults).find((key) => titleAttr && attrs[titleAttr]?.includes(` ${key}=`))
  if (swallowed && meta.innerRaw === undefined && !/["'“]/.test(meta.attrStr.split(` ${swallowed}=`, 1)[0] ?? ''))
    page.warn(
      `\`${swallowed}=\` stands before a loose word, so it is read as a part of \`${titleAttr}\`. Is that word misspelt?`
    )
  const given = Object.keys(attrs).filter((key) => !(key in file.defaults) && attrs[key] !== baseAttrs[key])
  for (const key of file.hasWrapper ? [] : given.filter((one) => !variableNamesIn(file.text).has(one))) {
    const reason = `The file of \`!${name}\` does not use \`${key}\`, and has no \`htmlTag\` whose element could take it`
    // A part or a tag in the file may read any other.
    const fatal = /^(?:id|class)$/.test(key) ? false : undefined
    addMessage(page.file, Object.assign(createMessage('unused-attribute', reason, position), {fatal}))
  }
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

/** The parser knows `!body` only on a line of its own. */
function markBodies(content: AnyNode[], sourceOf: (node: AnyNode) => string): void {
  const isCompact = (node: AnyNode): boolean => isTag(node) && node.meta.innerRaw !== undefined
  const holdsOne = (node: AnyNode): boolean => node.type === 'text' && inText.test(String(node.value))
  for (const parent of nodesIn({type: 'root', children: content}, isCompact)) {
    if (isCompact(parent) || !parent.children?.some(holdsOne)) continue
    parent.children = parent.children.flatMap((node) => (holdsOne(node) ? splitAtBodies(node, sourceOf(node)) : node))
  }
}

/** Markdown has taken the backslashes out of the text, so its `source` tells which markers are escaped. */
function splitAtBodies({value, position}: AnyNode, source: string): AnyNode[] {
  const areEscaped = Array.from(source.matchAll(withSlashes), ([, slashes = '']) => slashes.length % 2 === 1)
  const text = (value: string): AnyNode[] => (value ? [{type: 'text', value, position}] : [])
  const marker = (): AnyNode => {
    const meta = {attrStr: '', openMatch: {}, args: []}
    return {type: 'customTagInline', name: 'body', attrs: {}, meta, children: [], position} as AnyNode
  }
  const [first = '', ...others] = String(value).split(inText)
  return [
    ...text(first),
    ...others.flatMap((after, index) => (areEscaped[index] ? text(`!body${after}`) : [marker(), ...text(after)]))
  ]
}

/** The tag that the file at `path` defines, if any. */
export function tagFileAt(path: string | undefined, tags: TagRegistry): TagFile | undefined {
  const file = path === undefined ? undefined : tagFileOf(tags.get(basename(path, extname(path)).normalize()))
  return file && realPath(file.path) === realPath(path ?? '') ? file : undefined
}

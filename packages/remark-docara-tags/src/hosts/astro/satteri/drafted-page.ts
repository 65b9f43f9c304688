import type {Settings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {expandTags} from '../../../core/expand.js'
import type {Expansion, Parsed, Reuse} from '../../../core/expansion-types.js'
import {addMessage} from '../../../core/messages.js'
import type {AnyNode} from '../../../core/nodes.js'
import {type Pending, then} from '../../../core/pending.js'
import {renderTags} from '../../../render/transform.js'
import {anyMarker} from '../../../reuse/unread-markers.js'
import {foldTags} from './fold.js'
import {type Dialect, type Findings, findMarkers, type Marker} from './markers.js'
import {adaptNodes} from './nodes.js'
import {type Draft, writeDraft} from './placeholders.js'

const notMarkdown = /^(?:inlineMath|math|mdx(?:Flow|Text)Expression|mdxjsEsm|toml|yaml)$/

/** The ranges of Sätteri's tree that micromark took for prose, and are none. */
function foreignRanges(tree: AnyNode): [number, number][] {
  const ranges: [number, number][] = []
  const waiting = [tree]
  for (const {type, children = [], position} of waiting) {
    for (const child of children) waiting.push(child)
    if (!notMarkdown.test(type) && !type.startsWith('mdxJsx')) continue
    ranges.push([position?.start.offset ?? 0, children[0]?.position?.start.offset ?? position?.end.offset ?? 0])
  }
  return ranges
}

/**
 * One page on its way through Sätteri, which takes no syntax extension. micromark finds the markers, and Sätteri
 * parses a draft with placeholders for them, so all of its features hold. Where the two read the page differently,
 * Sätteri is right, and the draft is written again.
 */
export class DraftedPage {
  draft!: Draft
  /** Whether Sätteri has begun on the current draft. */
  isTaken = false
  isDone = false
  #findings!: Findings
  #isOutdated = false
  readonly #hidden: number[] = []
  readonly #escaped: number[] = []
  readonly file: VFile
  readonly #settings: Settings
  readonly #dialect: Dialect

  constructor(file: VFile, settings: Settings, dialect: Dialect) {
    this.file = file
    this.#settings = settings
    this.#dialect = dialect
    this.#write()
  }

  /** Whether the page has anything to do with tags. */
  get isOfInterest(): boolean {
    return this.changesTree || this.#findings.messages.length > 0
  }

  get changesTree(): boolean {
    return this.draft.markers.length > 0 || this.#expands
  }

  /** A variable in a URL or in code is no marker, nor is a condition in HTML. */
  get #expands(): boolean {
    const {tags} = this.#settings
    const hasOthers = tags.get('var')?.expand !== undefined && anyMarker.test(this.draft.text)
    return hasOthers || this.draft.markers.some(({tag}) => tags.get(tag.name)?.expand)
  }

  /** Gives Sätteri's tree of the draft with the tags in it. Throws if the draft has to be written again. */
  read(root: AnyNode, copiesAll = this.#expands): Parsed {
    const messages = this.#messagesFor(root)
    const {tree, lost, crossed} = foldTags(root, this.#findings.tree, this.draft, copiesAll)
    // A raw body that is none may have swallowed the end of the math or code that it stands in.
    const sure = lost.findIndex(({tag}) => tag.meta.raw?.includes('\n') || tag.meta.unclosed)
    if (lost.length > 0) this.#hidden.push(...lost.slice(0, sure + 1 || undefined).map(({start}) => start))
    else for (const marker of crossed) this.#uncross(marker)
    this.#isOutdated = lost.length + crossed.length > 0
    if (this.#isOutdated) throw new Error('The page has to be parsed again')
    return {tree: tree as Root, source: this.draft.text, messages, draft: this.draft}
  }

  /** As `read`, with the tags expanded and rendered. */
  render(root: AnyNode, parse: Expansion['parse'], reuse: Reuse | undefined): Pending<AnyNode> {
    const {file} = this
    const {tree, messages, ...parsed} = this.read(root)
    for (const message of messages) addMessage(file, message)
    return then(expandTags({...parsed, tree, file, settings: this.#settings, parse}, reuse), () => {
      renderTags(tree, this.#settings.tags, file)
      adaptNodes(tree, file, this.#dialect.mdx)
      this.isDone = true
      return {...tree, children: tree.children.map((node) => ('original' in node ? (node.original as AnyNode) : node))}
    })
  }

  /** Writes the draft again if that can mend `error`, and tells whether it did. */
  recoverFrom(error: unknown): boolean {
    // A line of JavaScript, such as `!title ? a : b`, was taken for a marker.
    const line = Number(/^(\d+):\d+: Could not parse/.exec(Object(error).message)?.[1])
    const start = this.#findings.markers.find(
      ({tag}) => tag.type === 'customTag' && tag.position?.start.line === line
    )?.start
    if (start !== undefined) this.#hidden.push(start)
    else if (!this.#isOutdated) return false
    // A tag's own regex may accept the hidden marker too.
    if (new Set(this.#hidden).size < this.#hidden.length) {
      throw new Error(`${this.file.path}: a marker stands in math or code, and cannot be told from a tag. Reword it`)
    }
    this.#write()
    return true
  }

  #write(): void {
    const source = String(this.file).replace(/^\ufeff/, '')
    this.#findings = findMarkers(source, this.#settings, this.#dialect, this.#hidden)
    this.draft = writeDraft(source, this.#findings, this.#escaped)
    this.#isOutdated = false
  }

  #uncross({tag, start}: Marker): void {
    const open = tag.position?.start.offset ?? 0
    if (tag.type === 'customTagInline' && !this.#escaped.includes(open)) this.#escaped.push(open)
    else this.#hidden.push(tag.type === 'customTag' ? start : open)
  }

  #messagesFor(tree: AnyNode): VFileMessage[] {
    const {messages} = this.#findings
    const ranges = messages.length > 0 ? foreignRanges(tree) : []
    if (ranges.length === 0) return messages
    return messages.filter(({place}) => {
      const offset = this.draft.offsetOf((place && 'start' in place ? place.start : place)?.offset ?? 0)
      return !ranges.some(([start, end]) => start <= offset && offset < end)
    })
  }
}

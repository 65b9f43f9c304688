import type {Settings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {forgivingNodes, isTag} from 'mdast-util-docara-tags/internal'
import {type CompileContext, fromMarkdown, type Handle, type Options, type Token} from 'mdast-util-from-markdown'
import {frontmatterFromMarkdown} from 'mdast-util-frontmatter'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {docaraTags} from 'micromark-extension-docara-tags'
import {frontmatter} from 'micromark-extension-frontmatter'
import {gfm} from 'micromark-extension-gfm'
import type {Extension} from 'micromark-util-types'
import type {VFileMessage} from 'vfile-message'
import type {PageTag} from './page-tag.js'
import {spanFrom} from './span.js'

export interface Parsed {
  tree: Root
  /** In the order of their open markers. */
  tags: PageTag[]
  messages: VFileMessage[]
}

/** Runs `parse` with the syntax that a kind of page adds to Markdown. */
export type Dialect = (parse: (syntax: Extension[], nodes?: Options['mdastExtensions']) => Parsed) => Parsed

export const plainMarkdown: Dialect = (parse) => parse([])

const matters: Parameters<typeof frontmatter>[0] = ['yaml', 'toml']
export const commonSyntax: Extension[] = [frontmatter(matters), gfm()]
// GFM's one transform finds more links in text. They are no tags, and have no place in the text for a preview.
export const commonNodes: NonNullable<Options['mdastExtensions']> = [
  frontmatterFromMarkdown(matters),
  ...gfmFromMarkdown().map(({transforms, ...rest}) => rest)
]

export function isTagMessage(error: unknown): error is VFileMessage {
  return Object(error).source === 'remark-docara-tags'
}

/** The parser's offsets start after a byte-order mark. An editor's take it in. */
export function bomLength(text: string): number {
  return text.startsWith('\uFEFF') ? 1 : 0
}

/** Parses a page as the plugin does, but goes on after a tag whose code throws. */
export function parsePage(text: string, settings: Settings, dialect: Dialect = plainMarkdown): Parsed {
  return dialect((syntax, nodes) => {
    const recorder = new Recorder(settings, bomLength(text))
    let tree: Root
    try {
      tree = fromMarkdown(text, {
        extensions: [...commonSyntax, ...syntax, docaraTags(settings)],
        mdastExtensions: [...commonNodes, ...(nodes ?? []), recorder.extension]
      })
    } catch (error) {
      if (isTagMessage(error)) return {tree: {type: 'root', children: []}, tags: [], messages: [error]}
      throw error
    }
    return {tree, tags: recorder.tags, messages: [...docaraTagWarnings(tree, text), ...recorder.failures]}
  })
}

/** Wraps the handlers that build tag nodes, to note where each marker stands. */
class Recorder {
  readonly tags: PageTag[] = []
  readonly failures: VFileMessage[] = []
  readonly extension: ReturnType<typeof docaraTagsFromMarkdown>
  readonly #shift: number
  #current: PageTag | undefined

  constructor(settings: Settings, shift: number) {
    this.#shift = shift
    const own = forgivingNodes(docaraTagsFromMarkdown(settings), this.failures)
    const [enter, exit] = [{...own.enter}, {...own.exit}]
    for (const type of ['docaraTag', 'docaraTagInline']) {
      enter[type] = this.#wrap(enter[type], (context, token) => this.#enter(context, token))
      exit[type] = this.#wrap(exit[type], () => {
        this.#current = this.#current?.parent
      })
    }
    exit.docaraTagClose = this.#wrap(exit.docaraTagClose, (_, {start, end}) => {
      if (this.#current) this.#current.close = {start: start.offset + shift, end: end.offset + shift}
    })
    this.extension = {...own, enter, exit}
  }

  #wrap(handle: Handle | undefined, after: (context: CompileContext, token: Token) => void): Handle {
    return function (token) {
      handle?.call(this, token)
      after(this, token)
    }
  }

  #enter({stack}: CompileContext, {start, end, docaraMarker: marker}: Token): void {
    const node = stack.at(-1)
    if (!marker || !isTag(node)) return

    const open = spanFrom(start.offset + this.#shift, marker.text.length)
    const startsContainer = stack.some(
      (outer) =>
        (outer.type === 'listItem' || outer.type === 'blockquote' || outer.type === 'footnoteDefinition') &&
        outer.position?.start.line === start.line
    )
    const place = {start: open.start, end: end.offset + this.#shift}
    this.#current = {...place, spec: marker.spec, node, marker, open, parent: this.#current, startsContainer}
    this.tags.push(this.#current)
  }
}

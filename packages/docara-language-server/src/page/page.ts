import type {TagRegistry, TagSpec} from 'docara-tag-registry'
import type {Settings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {type LineGrammar, lineGrammar} from 'micromark-extension-docara-tags/internal'
import type {ReuseSettings} from 'remark-docara-tags/internal-editor'
import type {VFileMessage} from 'vfile-message'
import {type Position, type Range, TextDocument} from 'vscode-languageserver-textdocument'
import type {PageTag} from './page-tag.js'
import {bomLength, type Dialect, type Parsed, parsePage} from './parse.js'
import type {Span} from './span.js'

/** Where a page is in a trusted workspace. Without that, it has no access to files. */
export interface Home {
  /** The workspace's folder. */
  folder: string
  /** An untitled page has none. */
  path: string | undefined
  reuse: ReuseSettings | undefined
}

/** One version of a page. It is parsed once, when a feature first needs that. */
export class EditedPage {
  readonly text: string
  readonly settings: Settings
  readonly dialect: Dialect | undefined
  readonly home: Home | undefined
  readonly #document: TextDocument
  #parsed: Parsed | undefined

  constructor(text: string, settings: Settings, dialect?: Dialect, home?: Home) {
    this.home = home
    this.text = text
    this.settings = settings
    this.dialect = dialect
    this.#document = TextDocument.create('', 'markdown', 0, text)
  }

  get tree(): Root {
    return this.#parse().tree
  }

  get tags(): PageTag[] {
    return this.#parse().tags
  }

  get messages(): VFileMessage[] {
    return this.#parse().messages
  }

  get grammar(): LineGrammar {
    return lineGrammar(this.settings.tags)
  }

  get lineEnding(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n'
  }

  /** The page with `span` replaced, and perhaps one more tag, to ask the parser what that would mean. */
  edited({start, end}: Span, text: string, added?: TagSpec): EditedPage {
    const settings = added ? {...this.settings, tags: withSpec(this.settings.tags, added)} : this.settings
    return new EditedPage(this.text.slice(0, start) + text + this.text.slice(end), settings, this.dialect)
  }

  slice({start, end}: Span): string {
    return this.text.slice(start, end)
  }

  /** The line that holds `offset`, without its ending. */
  lineAt(offset: number): Span {
    const {line} = this.positionAt(offset)
    const start = this.offsetAt({line, character: 0})
    const end = this.offsetAt({line, character: this.text.length})
    return {start: Math.max(start, Math.min(offset, bomLength(this.text))), end}
  }

  /** What a line must start with to stay in the list items and quotes of a block that starts at `offset`. */
  prefixAt(offset: number): string {
    return this.text.slice(this.lineAt(offset).start, offset).replace(/[^>\t]/g, ' ')
  }

  /** The span of a message's place. */
  spanOf(place: VFileMessage['place']): Span {
    const {start, end} = place && 'start' in place ? place : {start: place, end: place}
    const shift = bomLength(this.text)
    return {start: (start?.offset ?? 0) + shift, end: (end?.offset ?? 0) + shift}
  }

  offsetAt(position: Position): number {
    return this.#document.offsetAt(position)
  }

  positionAt(offset: number): Position {
    return this.#document.positionAt(offset)
  }

  rangeOf({start, end}: Span): Range {
    return {start: this.positionAt(start), end: this.positionAt(end)}
  }

  #parse(): Parsed {
    this.#parsed ??= parsePage(this.text, this.settings, this.dialect)
    return this.#parsed
  }
}

function withSpec(registry: TagRegistry, added: TagSpec): TagRegistry {
  const specs = [...registry.getSpecs(), added]
  return {get: (type) => (type === added.type ? added : registry.get(type)), getSpecs: () => specs}
}

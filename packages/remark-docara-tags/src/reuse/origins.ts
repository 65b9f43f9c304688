// Which file each node of a page comes from. A part's positions are moved past the end of the page, as if the parts
// were appended to its text. So a position tells its file, also in hast and in the message of another plugin.
import {relative, resolve} from 'node:path'
import type {Page} from 'docara-tag-registry'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {PageParts, Parsed, PlaceInFiles} from '../core/expansion-types.js'
import {type InPart, showsMessagesItself} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'
import type {TagFileUse} from '../core/tag-file.js'
import {lineMapper, pathOf} from '../files/stored-page.js'

/** The page, or a text that a tag has parsed. */
export interface Origin extends Pick<Parsed, 'source' | 'draft'> {
  /** Its file. A text that a tag made up has none. */
  path: string | undefined
  /** Where its relative paths start. */
  folder: string
  /** The labels of the definitions and footnotes that its text was read with. */
  labels: ReadonlySet<string>
  /** How far its positions were moved. */
  shift: {line: number; offset: number}
  /** How many levels its headings move down: the sum of each `shift` that led to it. */
  levels: number
  variables(): Page['variables']
  /** The variables that the marker of its `!include` sets. */
  attributes?: Page['variables'] | undefined
  /** If it is the file of a tag. */
  use?: TagFileUse | undefined
  /** The ids of its file's headings, if only a piece of that file is taken. */
  headingIds?: (() => ReadonlySet<string>) | undefined
  /** The tag that brought it in. */
  from?: Position | undefined
}

export class Origins implements PageParts {
  readonly page: Origin
  readonly all: Origin[]
  readonly #file: VFile
  /** Many parts may be sections of one text. */
  readonly #lines = new Map<string, string[]>()
  #end: Origin['shift'] | undefined

  constructor(file: VFile, page: Omit<Origin, 'shift'>) {
    this.page = {...page, shift: {line: 0, offset: 0}}
    this.all = [this.page]
    this.#file = file
  }

  add(part: Omit<Origin, 'shift'>): Origin {
    const shift = this.#end ?? this.#startParts()
    const origin = {...part, shift}
    this.all.push(origin)
    this.#end = {line: shift.line + this.linesOf(part.source).length, offset: shift.offset + part.source.length + 1}
    return origin
  }

  at(position: Position | undefined): Origin {
    return this.#atLine(position?.start.line ?? 1)
  }

  sourceOf({position}: AnyNode): string {
    const {source, shift} = this.at(position)
    return source.slice((position?.start.offset ?? 0) - shift.offset, (position?.end.offset ?? 0) - shift.offset)
  }

  nameOf({path}: Origin): string {
    return path ? this.#shortPath(path) : 'the page'
  }

  sources(): string[] {
    return [...new Set(this.all.map(({source}) => source))]
  }

  linesOf(source: string): string[] {
    const lines = this.#lines.get(source) ?? source.split(/\r\n?|\n/)
    this.#lines.set(source, lines)
    return lines
  }

  placeOf(line: number): PlaceInFiles | undefined {
    const origin = this.#atLine(line)
    if (!origin.from) return undefined
    if (!origin.path) return this.placeOf(origin.from.start.line)
    const outer = this.placeOf(origin.from.start.line)
    const includer = outer
      ? `${this.#shortPath(outer.path)}:${outer.line}, ${outer.trail}`
      : `${this.nameOf(this.page)}:${lineMapper(this.#file)(this.#outermost(origin.from).start.line)}`
    return {path: origin.path, line: line - origin.shift.line, trail: `included from ${includer}`}
  }

  relocate(message: VFileMessage & InPart): void {
    const {place} = message
    if (!place || message.reasonInPart !== undefined || !this.#atLine(message.line ?? 1).from) return
    // A plugin may speak of quite another file.
    if (message.file && resolve(this.#file.cwd ?? '.', message.file) !== pathOf(this.#file)) return

    const position = this.#outermost('start' in place ? place : {start: place, end: place})
    const {line, offset} = this.at(position).shift
    const found = this.placeOf(position.start.line)
    const local = moved(position, {line: -line, offset: -offset})
    const file = found?.path ?? (this.#file.path ? pathOf(this.#file) : '')
    // remark-cli lists each message under the page, whatever its `file` says.
    const lead = showsMessagesItself(this.#file) ? `In ${this.#shortPath(file)}: ` : ''
    const reason = found ? `${lead}${message.reason} (${found.trail})` : message.reason
    const name = `${file && `${file}:`}${local.start.line}:${local.start.column}`
    Object.assign(
      message,
      found && {reasonInPart: message.reason},
      {place: local, line: local.start.line, column: local.start.column},
      {file, name, reason, message: reason}
    )
  }

  #shortPath(path: string): string {
    // Fumadocs gives a page outside its collections no `cwd`.
    return relative(this.#file.cwd ?? '.', path)
  }

  #atLine(line: number): Origin {
    let [low, high] = [0, this.all.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if ((this.all[middle]?.shift.line ?? 0) < line) low = middle
      else high = middle - 1
    }
    return this.all[low] ?? this.page
  }

  /** For a place in a text that a tag made up, the place of that tag. */
  #outermost(position: Position): Position {
    const {path, from} = this.at(position)
    return from && !path ? this.#outermost(from) : position
  }

  #startParts(): Origin['shift'] {
    pageStateOf(this.#file).parts = this
    return {line: this.linesOf(this.page.source).length, offset: this.page.source.length + 1}
  }
}

export function moved({start, end}: Position, shift: Origin['shift']): Position {
  return {start: movedPoint(start, shift), end: movedPoint(end, shift)}
}

export function movedPoint({line, column, offset}: Point, shift: Origin['shift']): Point {
  return {line: line + shift.line, column, offset: offset === undefined ? offset : offset + shift.offset}
}

/** The part that a line of an expanded page stands in, if it stands in one. */
export function placeInFiles(page: VFile, line: number): PlaceInFiles | undefined {
  return pageStateOf(page).parts?.placeOf(line)
}

/** The text of an expanded page, and those of its parts. */
export function sourcesOf(page: VFile): string[] {
  return pageStateOf(page).parts?.sources() ?? [String(page)]
}

/** A node of an expanded page, as it was written. */
export function sourceOf(page: VFile, node: Pick<AnyNode, 'type' | 'position'>): string {
  const {start, end} = node.position ?? {}
  return pageStateOf(page).parts?.sourceOf(node) ?? String(page).slice(start?.offset ?? 0, end?.offset ?? 0)
}

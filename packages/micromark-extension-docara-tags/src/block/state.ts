import type {TagSpec} from 'docara-tag-registry'
import type {Event, Point, Token, TokenizeContext} from 'micromark-util-types'
import {FenceWatcher} from '../micromark-internals.js'
import type {LooseMarker} from '../tokens.js'

export interface OpenTag {
  spec: TagSpec
  token: Token
  /** The columns that its body loses, counted from the start of its region. */
  indent: number
}

/**
 * The rest of a page, quote or list item from its first tag on: one micromark container that holds any number of
 * tags, nested or in a row. A container for each tag could only be left by failing to continue, which makes
 * micromark treat the line after the tag as lazy.
 */
export interface Region {
  /** Outermost first. */
  tags: OpenTag[]
  /** Where its content starts on the last line that reached it. */
  content: Point
  /** Whether it lies in no quote or list item. */
  isOutermost: boolean
  /** Every open line adds a container to micromark's stack. This counts the idle ones on top of the region's. */
  idleContainers: number
  /** Whether the containers on top of the region's are to be dropped at the next line. */
  stale: boolean
}

/** What the current line does. */
export type LineAction =
  | {kind: 'open'; token: Token; length: number; hasBody: boolean; newRegion: Region | undefined}
  | {kind: 'close'; token: Token; length: number}

/** The state of one document. */
export class BlockState {
  /** Outermost first. */
  readonly regions: Region[] = []
  readonly loose: LooseMarker[] = []
  /** Lines that would open a tag if their name were registered, and wait for their `!end` line. */
  readonly unknownOpens = new Map<string, LooseMarker[]>()
  readonly archive: Event[] = []
  readonly fences = new FenceWatcher()
  /** micromark tries a line twice, first as a check. The second time repeats this. */
  decided: {start: Point; action: LineAction | undefined} | undefined

  /** The regions whose quotes and list items go on in `line`. */
  regionsOn(line: number): Region[] {
    return this.regions.filter((region) => region.content.line === line)
  }

  dropRegionsAfter(region: Region | undefined): void {
    this.regions.length = region ? this.regions.indexOf(region) + 1 : 0
  }
}

export function blockStateOf(context: TokenizeContext): BlockState {
  context.docaraBlocks ??= new BlockState()
  return context.docaraBlocks
}

declare module 'micromark-util-types' {
  interface TokenizeContext {
    docaraBlocks?: BlockState
  }

  interface ContainerState {
    docaraRegion?: Region | undefined
  }
}

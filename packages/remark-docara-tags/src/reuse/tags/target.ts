import type {Attrs, Page, TagMeta} from 'docara-tag-registry'
import {readAttrs} from 'docara-tag-registry/internal'
import {fillIn} from '../variables.js'

/** What the marker of `!include` or `!snippet` asks for. */
export interface Target {
  path: string
  /** What follows the `#`. */
  fragment: string | undefined
  attrs: Attrs
  /** What is neither the path nor `key=value`, as written. */
  loose: string[]
}

const leadingPath = /^(?:["“]([^"”]*)["”]|'([^']*)'|(?=\S))(\S*)\s*/

/** The marker's path, whose fragment may stand inside its quotes or after them, and the text after it. */
export function splitMarker({attrStr, innerRaw}: Pick<TagMeta, 'attrStr' | 'innerRaw'>): [path: string, rest: string] {
  if (innerRaw !== undefined) return [innerRaw.trim(), attrStr]
  const [whole = '', ...parts] = leadingPath.exec(attrStr) ?? []
  return [parts.join(''), attrStr.slice(whole.length)]
}

export function splitFragment(written: string): [path: string, fragment: string | undefined] {
  // The `#` of `C#/a.cs` and `C#.md` is part of the name.
  const plain = /^(.*)#(?!\.)([^/#]*)$/.exec(written)
  // After a file's extension, a region may have a slash, as in `a.cs#Load/Save`.
  const [, path = written, fragment] = plain ?? /^(.*?\.\w+)#(?![./])(.*)$/.exec(written) ?? []
  return [path, fragment]
}

export function readTarget(meta: TagMeta, page: Page, flags: string[] = []): Target {
  const [written, rest] = splitMarker(meta)
  const [path, fragment] = splitFragment(written)
  if (!path) throw new Error('it needs the path of a file')
  const {attrs, parts} = readAttrs(rest, {flags})
  const fill = (text: string): string => fillIn(text, page)
  return {
    path: fill(path),
    fragment: fragment && fill(fragment),
    attrs: Object.fromEntries(Object.entries(attrs).map(([key, value]) => [key, fill(value)])),
    loose: parts.filter(({role}) => role !== 'pair' && role !== 'flag').map(({start, end}) => rest.slice(start, end))
  }
}

/** What was not understood may have been meant to choose a piece of the file, so the whole file must not show. */
export function refuseLoose({loose}: Target): void {
  if (loose.length === 0) return
  throw new Error(
    `it cannot read \`${loose.join(' ')}\`. Write \`PATH#name\` with no space, then attributes as \`key="value"\``
  )
}

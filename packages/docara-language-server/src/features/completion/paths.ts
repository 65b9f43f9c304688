// Paths, with their sections and regions: after `!include` and `!snippet`, and in attributes that hold a URL.
import {statSync} from 'node:fs'
import {join} from 'node:path'
import {type FileRules, fillIn, namesIn, splitFragment} from 'remark-docara-tags/internal-editor'
import type {EditedPage, Home} from '../../page/page.js'
import {innerOf} from '../../page/page-tag.js'
import {touches} from '../../page/span.js'
import {isMarkdown, pathFrom, regionsOf, sectionsIn, textOf} from '../../reuse/files.js'
import {variablesOf} from '../../reuse/includers.js'
import {isReuse} from '../../reuse/markers.js'
import {attributesOf} from '../../spec/attributes.js'
import {attributePlaceAt} from './attribute-place.js'
import type {FileSuggestion} from './suggestion.js'

/** A path that is being typed. */
interface PathPlace {
  /** `include`, `snippet` or `url`. */
  use: string
  start: number
  /** Whether a space would end it. */
  isBare: boolean
}

/** Nothing where no path is being typed. */
export function suggestPaths(page: EditedPage, offset: number): FileSuggestion[] | undefined {
  const {home} = page
  const place = home && pathPlaceAt(page, offset)
  if (!place) return undefined

  const isUrl = place.use === 'url'
  const rules: FileRules = isUrl || !home.reuse ? {root: home.folder, allow: []} : home.reuse
  const {root} = rules
  const typed = page.text.slice(place.start, offset)
  // A URL that starts with `/` is one of the site, whose folders need not be the project's.
  if (isUrl && /^(?:\/|[a-z][a-z\d+.-]*:)/i.test(typed)) return []
  const locate = (written: string): string => {
    const filled = written.includes('!var[') ? fillIn(written, {variables: variablesOf(page), warn() {}}) : written
    return pathFrom(home, isUrl ? filled.replaceAll('%20', ' ') : filled, root)
  }
  const rest = page.text.slice(offset, page.lineAt(offset).end)
  const end = offset + rest.search(/[\s/#"'”\]}]|$/)

  const [path, fragment] = splitFragment(typed)
  const text = fragment === undefined ? undefined : path ? textOf(locate(path), rules) : isUrl ? page.text : undefined
  if (fragment !== undefined && text !== undefined) {
    const hasSections = place.use === 'include' || (isUrl && (!path || isMarkdown(path)))
    const fragments = hasSections ? sectionsIn(text, page, variablesOf(page, [])) : isUrl ? [] : regionsOf(text)
    const names = [...new Set(fragments.map(({name}) => name))]
    const kind = hasSections ? 'section' : 'region'
    return names.map((label) => written({label, kind, start: offset - fragment.length, end}, label, place))
  }

  const start = place.start + typed.lastIndexOf('/') + 1
  const folder = locate(page.text.slice(place.start, start))
  return entriesIn(folder, rules, home, place.use)
    .filter((name) => !name.startsWith('.') || page.text[start] === '.')
    .map((label) => {
      const isFolder = label.endsWith('/')
      const about = {label, start, end: end + Number(isFolder && page.text[end] === '/'), reopen: isFolder}
      return written(
        {...about, kind: isFolder ? 'folder' : 'file'},
        isUrl ? label.replaceAll(' ', '%20') : label,
        place
      )
    })
}

function pathPlaceAt(page: EditedPage, offset: number): PathPlace | undefined {
  const before = page.text.slice(page.lineAt(offset).start, offset)
  if (!/!include|!snippet|(?:href|src|poster|captions)\s*=/.test(before)) return undefined

  const compact = page.tags.find((tag) => isReuse(tag.spec, 'include', 'snippet') && touches(innerOf(tag), offset))
  const inner = compact && innerOf(compact)
  if (inner) return {use: compact.spec.type, start: inner.start, isBare: false}

  const place = attributePlaceAt(page, offset)
  if (!place) return undefined
  const namesFile = isReuse(place.spec, 'include', 'snippet')
  if (namesFile && page.text[place.start - 1] === '{') return undefined
  const pattern = namesFile
    ? /^\s*(?:["“]([^"”]*)|'([^']*)|(?!["“'])(\S*))$/
    : /(?:^|[\s{,])(?:href|src|poster|captions)\s*=\s*(?:["“]([^"”]*)|'([^']*)|(?!["“'])(\S*))$/
  const [whole, double, single, bare] = pattern.exec(page.text.slice(place.start, offset)) ?? []
  // An attribute that lists its values is completed from those.
  if (whole === undefined || attributesOf(place.spec).get(/\w+/.exec(whole)?.[0] ?? '')?.values.size) return undefined
  const start = offset - (double ?? single ?? bare ?? '').length
  return {use: namesFile ? place.spec.type : 'url', start, isBare: bare !== undefined}
}

/** Files first. A folder's name ends with `/`. */
function entriesIn(folder: string, rules: FileRules, {path: own}: Home, use: string): string[] {
  const names = namesIn(folder, rules).filter((name) => name !== 'node_modules' && join(folder, name) !== own)
  const isFolder = (name: string): boolean =>
    statSync(join(folder, name), {throwIfNoEntry: false})?.isDirectory() === true
  const files = names.filter((name) => !isFolder(name) && (use !== 'include' || isMarkdown(name)))
  return [...files, ...names.filter(isFolder).map((name) => `${name}/`)]
}

/** A name with a space puts the whole path in quotes. */
function written(
  about: Omit<FileSuggestion, 'text' | 'cursor'>,
  text: string,
  {start, isBare}: PathPlace
): FileSuggestion {
  if (!isBare || !text.includes(' ')) return {...about, text, cursor: text.length}
  if (about.start === start) return {...about, text: `"${text}"`, cursor: text.length + 1}
  return {...about, text: `${text}"`, cursor: text.length, mirror: {start, end: start, text: '"'}}
}

import {escapeRegex} from 'docara-tag-registry/internal'
import {findConfig} from 'remark-docara-tags/config'
import {lookUp, placeInFrontMatter, readTarget, readText, tagFileOf} from 'remark-docara-tags/internal-editor'
import type {Position, Range} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import {touches} from '../page/span.js'
import {fileOf} from '../reuse/expand.js'
import {pathFrom, regionsOf, sectionsIn, textOf} from '../reuse/files.js'
import {usesOf, variablesOf} from '../reuse/includers.js'
import {isReuse, nameInCondition, nameInVar} from '../reuse/markers.js'

export interface Definition {
  path: string
  line: number
  /** The marker that leads there. */
  origin: Range
}

export function definition(page: EditedPage, position: Position): Definition | null {
  const offset = page.offsetAt(position)
  return variableAt(page, offset) ?? targetAt(page, offset) ?? tagFileAt(page, offset)
}

function tagFileAt(page: EditedPage, offset: number): Definition | null {
  const tag = page.tags.findLast(({open, close}) => touches(open, offset) || touches(close, offset))
  const file = tagFileOf(tag?.spec)
  return tag && file
    ? {path: file.path, line: 0, origin: page.rangeOf(tag.close && touches(tag.close, offset) ? tag.close : tag.open)}
    : null
}

/** The line that sets a variable: in an `!include` of this part, in its front matter, or in the config. */
function variableAt(page: EditedPage, offset: number): Definition | null {
  const {path, reuse} = page.home ?? {}
  const span = nameInVar(page, offset) ?? nameInCondition(page, offset)
  if (!span || !path || !reuse) return null
  const [name, origin] = [page.slice(span), page.rangeOf(span)]
  const key = new RegExp(`(?<![\\w-])${escapeRegex(name.replace(/.*\./, ''))}["']?\\s*[:=,}]`)
  const lineIn = (file: string): number => (readText(file) ?? '').split(/\r\n?|\n/).findIndex((line) => key.test(line))
  const inMatter = placeInFrontMatter(page.text, name).line
  if (inMatter > 1) return {path, line: inMatter - 1, origin}
  const files = [
    ...usesOf(page).map((use) => use.path),
    ...(lookUp(reuse.variables, name) === undefined ? [] : [findConfig(path) ?? ''])
  ]
  const isSetting = (file: string): boolean => lineIn(file) !== -1
  const found = files.find(isSetting)
  return found ? {path: found, line: lineIn(found), origin} : null
}

/** The part, section, region or line that the `!include` or `!snippet` at `offset` names. */
function targetAt(page: EditedPage, offset: number): Definition | null {
  const {home} = page
  const tag = page.tags.findLast(({open, spec}) => touches(open, offset) && isReuse(spec, 'include', 'snippet'))
  const {attrStr, innerRaw} = tag?.marker ?? {}
  if (!tag || !home?.reuse || !/^["'“]?[^\s"'”#]/.test(innerRaw?.trim() ?? attrStr ?? '')) return null

  const variables = variablesOf(page)
  const {fragment, attrs, ...target} = readTarget(tag.node.meta, {file: fileOf(page), variables, warn() {}})
  const path = pathFrom(home, target.path, home.reuse.root)
  const text = textOf(path, home.reuse)
  if (text === undefined) return null

  const isCode = tag.spec.type === 'snippet'
  const fragments = !fragment ? [] : isCode ? regionsOf(text) : sectionsIn(text, page, {...variables, ...attrs})
  const found = fragments.find(({name}) => name.normalize() === fragment?.normalize())
  const firstLine = (isCode && Number.parseInt(attrs.lines ?? '', 10)) || 1
  return {path, line: found?.line ?? Math.max(firstLine - 1, 0), origin: page.rangeOf(tag.open)}
}

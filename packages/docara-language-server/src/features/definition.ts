import {readTarget} from 'remark-docara-tags/internal-editor'
import type {Position, Range} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import {touches} from '../page/span.js'
import {fileOf} from '../reuse/expand.js'
import {pathFrom, regionsOf, sectionsIn, textOf} from '../reuse/files.js'
import {variablesOf} from '../reuse/includers.js'
import {isReuse} from '../reuse/markers.js'

export interface Definition {
  path: string
  line: number
  /** The marker that leads there. */
  origin: Range
}

/** The part, section, region or line that the `!include` or `!snippet` at `position` names. */
export function definition(page: EditedPage, position: Position): Definition | null {
  const {home} = page
  const offset = page.offsetAt(position)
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

import {type Attrs, defineTag, type ExpandPage, type Tag, type TagMeta} from 'docara-tag-registry'
import {readsOwnMarker} from 'docara-tag-registry/internal'
import type {RootContent} from 'mdast'
import {attempt} from '../../core/attempt.js'
import {variableNamesIn} from '../../core/variable-names.js'
import {schema} from '../../tags/kit/schema.js'
import type {PartOptions} from '../page-files.js'
import {hasRegion} from './code-lines.js'
import {headingsOf, sectionOf} from './section.js'
import {stretchOf} from './stretch.js'
import {type ForLabels, supportFor} from './support.js'
import {readTarget, refuseLoose, type Target} from './target.js'

/** `!include PATH#section shift=1 name=value`. */
export const include: Tag = defineTag({
  type: 'include',
  description:
    'A Markdown file, or the section or region after `#`. Attributes other than `shift` and `lines` are its variables.',
  closeRegex: null,
  [readsOwnMarker]: true,
  attrsSchema: schema({shift: 'How many levels its headings move down.', lines: 'The lines to take, such as `3-9`.'}),
  expand(node, page) {
    const {labels}: ForLabels = node.meta
    if (labels) return definitionsFrom(node.meta, labels, page)
    const target = readTarget(node.meta, page)
    const text = page.read(target.path)
    refuseLoose(target)
    const {shift = '0', ...variables} = target.attrs
    if (!/^[+-]?\d$/.test(shift)) throw new Error(`\`shift\` must be a number of levels, such as 1, not \`${shift}\``)

    return pieceOf(text, target, variables, Number(shift), page)
  }
})

function pieceOf(
  text: string,
  {path, fragment}: Target,
  given: Attrs,
  levels: number,
  page: ExpandPage
): RootContent[] {
  const {lines, ...others} = given
  const hasLines = lines !== undefined && !variableNamesIn(text).has('lines') && /^[\d\s,–-]+$/.test(lines)
  const options: PartOptions = {path, variables: hasLines ? others : given, areWritten: true, levels}
  // A heading of that name wins.
  const isRegion = fragment !== undefined && hasRegion(text, fragment, page.file) && !hasSection(text, fragment, page)
  if (isRegion || (hasLines && fragment === undefined))
    return page.parse(stretchOf(text, fragment, hasLines ? lines : undefined, page), options).children
  if (hasLines) throw new Error('`lines` counts in a file or a region, and not in a section')

  if (fragment !== undefined) {
    options.pick = (part) => {
      const section = sectionOf(part.tree, fragment, page, given)
      return [...section, ...supportFor(section, part)]
    }
  }
  return page.parse(text, options).children
}

function hasSection(text: string, id: string, page: ExpandPage): boolean {
  let isFound = false
  const options: PartOptions = {
    pick({tree}) {
      isFound = headingsOf(tree, page.variables).has(id.normalize())
      return []
    }
  }
  page.parse(text, options)
  return isFound
}

/** The page has not asked for this file, so a fault in it is none of the page's. */
function definitionsFrom(meta: TagMeta, labels: string[], page: ExpandPage): RootContent[] {
  const nodes = attempt(() => {
    const {path, attrs: variables} = readTarget(meta, {...page, warn() {}})
    const text = page.read(path)
    const options: PartOptions = {variables, pick: (part) => supportFor([], part, labels)}
    return /\]:|!include/.test(text) ? page.parse(text, options).children : []
  })
  return nodes ?? []
}

// Where the markers of reuse stand in a page.
import type {TagSpec} from 'docara-tag-registry'
import {readsOwnMarker} from 'docara-tag-registry/internal'
import {mayHoldVariables, nodesIn} from 'remark-docara-tags/internal-editor'
import type {EditedPage} from '../page/page.js'
import {partsOf} from '../page/page-tag.js'
import {type Span, spanFrom, touches} from '../page/span.js'

/** A project may have a tag of its own with such a name. */
export function isReuse(spec: TagSpec, ...types: string[]): boolean {
  return Boolean(spec[readsOwnMarker]) && types.includes(spec.type)
}

/** The name of a variable at `offset`, in a `!var[…]` that may lack its end. */
export function nameInVar(page: EditedPage, offset: number): Span | undefined {
  const line = page.lineAt(offset)
  const found = [...page.slice(line).matchAll(/(?<!\\)!var\[([^\s[\]]*)/g)]
    .map(({0: whole, index}) => spanFrom(line.start + index, whole.length))
    .findLast((span) => touches(span, offset))
  return found && !isLiteral(page, found.start) ? {start: found.start + '!var['.length, end: found.end} : undefined
}

/** The name of a variable at `offset`, in the marker of `!if`. */
export function nameInCondition(page: EditedPage, offset: number): Span | undefined {
  const tag = page.tags.findLast(({open, spec}) => touches(open, offset) && isReuse(spec, 'if', 'elseif'))
  const names = (tag ? partsOf(tag) : []).map((part) => spanFrom(part.start, page.slice(part).search(/[\s=]|$/)))
  return names.find((name) => touches(name, offset) && !/^(?:not|or)$/.test(page.slice(name)))
}

function isLiteral(page: EditedPage, offset: number): boolean {
  return nodesIn(page.tree).some((node) => {
    if (!/^(?:code|inlineCode|math|inlineMath|yaml|toml)$/.test(node.type)) return false
    const {start, end} = page.spanOf(node.position)
    return start <= offset && offset < end && !(node.type === 'code' && mayHoldVariables(node))
  })
}

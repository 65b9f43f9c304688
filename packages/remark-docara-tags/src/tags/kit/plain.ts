import {defineTag, type ExpandPage, type Tag} from 'docara-tag-registry'
import {writtenFor} from 'docara-tag-registry/internal'

/** What `plain/` hands to a hook. It brings the forms, so that a page that only renders does not load them. */
export interface PlainPage extends ExpandPage {
  shippedForms?: Partial<Record<string, Tag['plain']>>
}

/** As `defineTag`, with the `plain` of the shipped tag of that type. A tag that spreads it and has another renderer goes without. */
export function defineTagWithPlain(tag: Tag): Tag {
  const plain: Tag['plain'] = (node, page: PlainPage) => page.shippedForms?.[tag.type]?.(node, page)
  for (const hook of [plain, tag.renderer]) Object.assign(hook ?? {}, {[writtenFor]: tag.type})
  return defineTag({...tag, plain})
}

// What `withTitles`, `withKinds` and `withIcons` add travels in a renderer's second argument, so it also reaches a
// renderer that is spread, borrowed or wrapped.

import type {ChildRenderer, Page} from 'docara-tag-registry'
import type {Element} from 'hast'
import type {Node} from 'unist'

export interface Extras extends ChildRenderer {
  titles?: Partial<Record<string, string>>
  /** The icon of a name; nothing, after a warning, if there is none. */
  findIcon?(name: string, page: Page | undefined, tag?: Node): Element | undefined
}

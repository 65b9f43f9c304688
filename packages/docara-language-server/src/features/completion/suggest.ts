import type {EditedPage} from '../../page/page.js'
import {suggestAttributes} from './attributes.js'
import {suggestMarkers} from './markers.js'
import type {Suggestion} from './suggestion.js'

/** What can be written at `offset`, best first. `trigger` is the character just typed, if the author did not ask. */
export function suggest(page: EditedPage, offset: number, trigger?: string): Suggestion[] {
  // Between the two characters of a line ending.
  if (offset > page.lineAt(offset).end) return []
  const markers = suggestMarkers(page, offset, trigger)
  return markers.length > 0 ? markers : suggestAttributes(page, offset, trigger)
}

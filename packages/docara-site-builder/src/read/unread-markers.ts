// Reuse works in Markdown pages alone, and a writer may expect it in a menu's file or a template's front matter too.
import type {Place, Problems} from '../problems.js'

export function reportUnreadMarkers(value: unknown, place: Place, problems: Problems): void {
  if (typeof value !== 'string') return
  const advice = 'works only in a Markdown page, so this text shows as it is.'
  if (/!if\s+[^\s=]+=.*!endif/s.test(value)) problems.warn(place, `"!if" ${advice}`)
  else if (value.includes('!var[')) problems.inform(place, `"!var" ${advice}`)
}

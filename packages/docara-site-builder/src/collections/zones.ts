/** Hours ahead of UTC: the names of RFC 2822, and a few more that have only one meaning. */
const hoursAhead = new Map(
  Object.entries({
    ...{EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7},
    ...{WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, JST: 9, KST: 9}
  })
)

/** In minutes, for what follows a date's time. `undefined` if that is neither an offset nor a known name. */
export function offsetOf(zone: string): number | undefined {
  const [, sign, hours, minutes = 0] = /^(?:GMT|UTC)? *([-−+])(\d\d?):?(\d\d)?/i.exec(zone) ?? []
  if (sign) return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes))
  // The last ones only say that this is a time.
  if (/^(?:Z|UTC?|GMT|h|Uhr)?\.?$/i.test(zone)) return 0
  const named = hoursAhead.get(zone.replace(/^\((.*)\)$/, '$1').toUpperCase())
  return named === undefined ? undefined : named * 60
}

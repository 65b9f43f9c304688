// Tells whether more typing could make some text a marker.
import {literalPrefix} from 'docara-tag-registry/internal'

const syntaxOrAtom =
  /(\(\?(?:<?[:=!]|<\w+>)|\{\d[\d,]*\}|[()|*+?^$])|\[(?:\\.|[^\\\]])*\]|\\(?:[pPu]\{.*?\}|k<\w+>|u\w{4}|x\w\w|.)|./gsu

const partials = new WeakMap<RegExp, RegExp>()

/** Whether `text` is a line that `regex` matches, or the start of one. */
export function couldMatch(regex: RegExp | null, text: string): boolean {
  // A regex that fixes no first character could match any prose.
  if (!regex || (/^[\p{L}\p{N}]/u.test(text) && !literalPrefix(regex))) return false

  const partial = partials.get(regex) ?? toPartial(regex)
  partials.set(regex, partial)
  return partial.test(text)
}

/** `regex`, with the end of the text standing in for any character. */
function toPartial(regex: RegExp): RegExp {
  const source = regex.source.replace(syntaxOrAtom, (atom, syntax) => syntax ?? `(?:${atom}|$)`)
  try {
    return new RegExp(`^(?:${source})`, regex.flags)
  } catch {
    // The `v` flag nests classes.
    return regex
  }
}

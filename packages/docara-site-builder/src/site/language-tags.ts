// What the name of a language's folder tells.

const englishNames = new Intl.DisplayNames('en', {type: 'language', fallback: 'none'})
const tags = new Map<string, string | undefined>()

function findTag(code: string): string | undefined {
  const tag = code.replaceAll('_', '-')
  try {
    return englishNames.of(new Intl.Locale(tag).language) ? tag : undefined
  } catch {
    return undefined
  }
}

/** A folder's name as HTML's `lang` wants it. One such as `api` or `v2` names no language, and has none. */
export function languageTag(code: string): string | undefined {
  if (!tags.has(code)) tags.set(code, findTag(code))
  return tags.get(code)
}

/** The `lang` of a folder's pages. If it names no language, they are in the first of the site's. */
export function langOf(code: string, languages: {code: string}[]): string {
  return languageTag(code) ?? languages.map((other) => languageTag(other.code)).find(Boolean) ?? 'en'
}

export function nativeName(code: string): string {
  const tag = languageTag(code)
  // `of` takes a tag without its extensions.
  const name = tag && new Intl.DisplayNames(tag, {type: 'language', fallback: 'none'}).of(new Intl.Locale(tag).baseName)
  return name?.replace(/^./, (letter) => letter.toUpperCase()) ?? code
}

/** By its script, as `Intl` knows the direction only of the languages that it has texts in. */
export function directionOf(tag: string): 'ltr' | 'rtl' {
  const {script = ''} = new Intl.Locale(tag).maximize()
  return /^(?:Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/.test(script) ? 'rtl' : 'ltr'
}

import type {TagSpec} from 'docara-tag-registry'
import {AttrScanner, literalPrefix, openingQuotes, readAttrs} from 'docara-tag-registry/internal'
import {isBlockElement} from 'mdast-util-docara-tags/internal'
import type {LineGrammar} from 'micromark-extension-docara-tags/internal'

/** How a tag's open line starts. Of a custom marker that may be its fixed start alone, which the author completes. */
export function openMarkerOf(spec: TagSpec, grammar: LineGrammar): string | undefined {
  const prefix = literalPrefix(spec.openRegex)
  const guesses = [prefix, `!${spec.type}`, `${prefix}${spec.type}`, `${prefix} ${spec.type}`]
  const opens = (line: string): boolean => grammar.open(line)?.spec === spec
  return guesses.find(opens) ?? guesses.find((guess) => opens(`${guess} x`)) ?? (prefix || undefined)
}

/** Whether a tag is made for the inside of a line. */
export function isPhrasing({renderer, inlineRenderer, htmlTag, closeRegex}: TagSpec): boolean {
  if (inlineRenderer && !renderer) return true
  // A capital names a component, of which nothing is known.
  return closeRegex !== null && htmlTag === htmlTag.toLowerCase() && !isBlockElement(htmlTag)
}

/** `value` in the plainest form that is read back as it is. */
export function writeValue(value: string): string {
  const isReadBack = (form: string): boolean => readAttrs(`{a=${form} b=c}`).attrs.a === value
  return [value, `"${value}"`, `'${value}'`].find(isReadBack) ?? `“${value}”`
}

export function closingQuoteOf(quote: string): string {
  return openingQuotes.find((mark) => new AttrScanner(quote + mark).closingQuote(0) === 1) ?? quote
}

import {literalPrefix} from 'docara-tag-registry/internal'
import type {OpenMarker} from 'micromark-extension-docara-tags'
import {InlineLine, type LineGrammar} from 'micromark-extension-docara-tags/internal'
import type {TagNode} from '../nodes.js'
import {hasParsedAttrs, writeAttrs} from './attributes.js'
import {unwritable} from './unwritable.js'

/**
 * A node's open marker: the author's while it still fits the node, else one made from `attrs`. Each candidate is
 * read back with the parser's own grammar. With `innerRaw`, it is a whole compact tag.
 */
export function writeOpenMarker(node: TagNode, grammar: LineGrammar, innerRaw: string | undefined): string {
  const spec = grammar.registry.get(node.name)
  const record = node.data?.docaraTag
  const fits = (marker: OpenMarker | undefined): boolean => marker?.spec === spec && marker?.innerRaw === innerRaw

  const source = record && (record.open ?? node.meta?.openMatch?.[0])
  const parsed = source === undefined ? undefined : readBack(node, grammar, source)
  if (parsed && fits(parsed) && hasParsedAttrs(node)) return parsed.text

  const attrs = writeAttrs(node, spec, parsed !== undefined && parsed.spec === spec)
  const withAttrs = (head: string): string => (attrs ? `${head} ${attrs}` : head)
  const usual =
    innerRaw === undefined ? withAttrs(`!${node.name}`) : `!${node.name}[${innerRaw}]${attrs && `{${attrs}}`}`
  if (!spec) return usual

  const candidates = [usual, withAttrs(literalPrefix(spec.openRegex))]
  // Keeps what a custom regex captures, such as the variant in `!alert:warn .a`.
  if (parsed && innerRaw === undefined) candidates.unshift(replaceAttrs(parsed, attrs) ?? withAttrs(parsed.text))

  const written = candidates.find((candidate) => {
    const marker = readBack(node, grammar, candidate)
    return fits(marker) && marker?.text === candidate && marker.attrStr === attrs
  })
  return written ?? unwritable(node, `\`${usual}\` would not be read back as this tag`)
}

function replaceAttrs({text, attrStr}: OpenMarker, attrs: string): string | undefined {
  if (!attrStr) return undefined
  const start = text.lastIndexOf(attrStr)
  return `${text.slice(0, start)}${attrs}${text.slice(start + attrStr.length)}`.trimEnd()
}

function readBack(node: TagNode, grammar: LineGrammar, text: string): OpenMarker | undefined {
  if (/[\r\n]/.test(text)) return undefined
  if (node.type === 'customTag') return grammar.open(text)
  const line = new InlineLine(grammar, `${text} !end${node.name}`)
  return line.compact(0) ?? line.open(0)
}

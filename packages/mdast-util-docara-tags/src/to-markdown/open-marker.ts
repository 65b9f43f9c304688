import {mergeAttrs} from 'docara-tag-registry'
import {literalPrefix} from 'docara-tag-registry/internal'
import type {OpenMarker} from 'micromark-extension-docara-tags'
import {InlineLine, type LineGrammar} from 'micromark-extension-docara-tags/internal'
import {createReporter} from '../attributes/reporter.js'
import {resolveAttrs} from '../attributes/resolve.js'
import type {TagNode} from '../nodes.js'
import {attrStrings, isAsParsed, sameAttrs} from './attributes.js'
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
  if (parsed && fits(parsed) && isAsParsed(node, spec)) return parsed.text

  const strings = attrStrings(node, spec, parsed !== undefined && parsed.spec === spec)
  const withAttrs = (head: string, attrs: string): string => (attrs ? `${head} ${attrs}` : head)
  const usual = (attrs = ''): string =>
    innerRaw === undefined ? withAttrs(`!${node.name}`, attrs) : `!${node.name}[${innerRaw}]${attrs && `{${attrs}}`}`
  if (!spec) return usual(strings[0])

  const toMarkers = (attrs: string): OpenMarker[] => {
    const texts = [usual(attrs), withAttrs(literalPrefix(spec.openRegex), attrs)]
    // Keeps what a custom regex captures, such as the variant in `!alert:warn .a`.
    if (parsed && innerRaw === undefined) texts.unshift(replaceAttrs(parsed, attrs) ?? withAttrs(parsed.text, attrs))
    return texts.flatMap((text) => {
      const marker = readBack(node, grammar, text)
      return marker?.text === text && marker.attrStr === attrs && fits(marker) ? marker : []
    })
  }

  // A filter may overrule every spelling.
  const best =
    strings.flatMap(toMarkers).find((marker) => givesAttrsOf(node, marker)) ??
    strings.toReversed().flatMap(toMarkers)[0]
  return best?.text ?? unwritable(node, `\`${usual(strings[0])}\` would not be read back as this tag`)
}

function givesAttrsOf(node: TagNode, {spec, attrStr, openMatch}: OpenMarker): boolean {
  const trial: TagNode = {...node, attrs: {}, meta: {...node.meta, attrStr, openMatch, args: []}}
  try {
    resolveAttrs(
      trial,
      spec,
      true,
      createReporter(undefined, () => undefined)
    )
  } catch {
    return false
  }
  // A plugin's own node may lack the base attributes, which every marker gives.
  const {class: classes, ...others} = node.attrs ?? {}
  return (
    sameAttrs(trial.attrs, node.attrs) ||
    sameAttrs(trial.attrs, {...mergeAttrs(spec.baseAttrs, {class: classes}), ...others})
  )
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

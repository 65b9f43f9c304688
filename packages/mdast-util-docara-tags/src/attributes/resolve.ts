import {type Attrs, mergeAttrs, type TagMeta, type TagSpec} from 'docara-tag-registry'
import {
  type AttrPart,
  attrsJsonSchema,
  isJson,
  isRecord,
  isThenable,
  meansOff,
  readAttrs,
  readsNoWords,
  readsOwnMarker,
  type SchemaIssue,
  show
} from 'docara-tag-registry/internal'
import {attrsAsText, type ParseRecord, type TagNode} from '../nodes.js'
import {meantAttribute} from './known.js'
import {quote} from './quote.js'
import {type Reporter, shorten} from './reporter.js'
import {findDanger} from './safety.js'
import {reportTitleDoubts} from './title-doubts.js'

/** Sets `attrs` and `meta.args` from `meta.attrStr`, and returns the record of that. `read` may stand in for `readAttrs`. */
export function resolveAttrs(
  node: TagNode,
  spec: TagSpec,
  allowDangerousAttrs: boolean,
  report: Reporter,
  read: typeof readAttrs = readAttrs
): ParseRecord {
  const {attrStr} = node.meta
  const {attrs, args, parts} = read(attrStr, spec)
  const tag = `\`!${spec.type}\``
  const hasReader = Boolean(
    spec.attrsFilter ?? spec.expand ?? (node.type === 'customTag' ? spec.renderer : spec.inlineRenderer)
  )
  node.meta.args = args
  if (spec[readsOwnMarker]) return {name: node.name, attrs: {}}

  for (const part of parts) {
    reportMalformed(part, tag, report)
    reportMisspelt(part, spec, report)
  }
  if (spec.titleAttr) reportTitleDoubts(attrStr, parts, spec, report)
  const unread = parts.flatMap(({role, token}) => (role === 'word' && token.kind === 'word' ? token.value : []))
  if (unread.length > 0 && (!hasReader || (!spec.attrsFilter && readsNoWords in Object(spec.renderer)))) {
    const advice = 'Move the text into the body, or write an attribute as `key="value"`'
    report.warn('ignored-text', `${tag} does not read \`${shorten(unread.join(' '))}\`. ${advice}`)
  }

  for (const [key, value] of Object.entries(attrs)) {
    const danger = findDanger(key, value, {allowDangerousAttrs, hasReader})
    if (!danger) continue
    delete attrs[key]
    const advice = 'Remove it, or have the tag’s own code set it'
    report.warnOfAttribute(
      'unsafe-attribute',
      `Dropped attribute \`${key}\` of ${tag}: ${shorten(danger)}. ${advice}`,
      key
    )
  }
  // A capital would name a component in MDX.
  if (attrs.tag) attrs.tag = attrs.tag.toLowerCase()

  const merged = mergeAttrs(spec.baseAttrs, attrs)
  for (const flag of spec.flags ?? []) if (meansOff(merged[flag])) delete merged[flag]
  const input = runFilter(spec, merged, node.meta, report)
  // A copy, as a schema may work in place.
  node.attrs = spec.attrsSchema ? {...input} : input
  const isValid = runSchema(spec, node, report)
  if (spec.attrsSchema) for (const part of parts) reportDropped(part, input, node.attrs, spec, report)

  const record: ParseRecord = {name: node.name, attrs: attrsAsText(node.attrs)}
  if (!isValid) record.invalid = true
  else if (spec.attrsSchema && !isJson(node.attrs)) record.input = input
  return record
}

function reportMalformed({token, start, end}: AttrPart, tag: string, report: Reporter): void {
  if (token.kind === 'malformed') {
    const {key, lacks} = token
    report.warn('malformed-attribute', `Attribute \`${key}\` of ${tag} lacks ${lacks}. Write it as \`${key}="…"\``)
  } else if (token.kind === 'pair' && token.holdsOwnQuote) {
    const mended = `${token.key}=${quote(token.value) ?? '…'}`
    const reason = `Attribute \`${token.key}\` of ${tag} holds its own quotes, and values have no escapes`
    report.warn('malformed-attribute', `${reason}. Use other quotes around it: \`${shorten(mended)}\``, {
      start,
      end,
      expected: quote(token.value) ? [mended] : []
    })
  }
}

function reportMisspelt({token, start}: AttrPart, spec: TagSpec, report: Reporter): void {
  const meant = token.kind === 'pair' && meantAttribute(token.key, spec)
  if (!meant) return
  const fix = {start, end: start + token.key.length, expected: [meant]}
  report.warn('unknown-attribute', `\`!${spec.type}\` has no attribute \`${token.key}\`. Write \`${meant}\``, fix)
}

/** A schema such as `z.object` takes out the attributes that it does not list. */
function reportDropped(part: AttrPart, before: Attrs, after: Attrs, spec: TagSpec, report: Reporter): void {
  const key = keyOf(part, spec)
  if (key === undefined || !Object.hasOwn(before, key) || Object.hasOwn(Object(after), key)) return
  const listed = attrsJsonSchema(spec)?.properties
  if (!listed || Object.hasOwn(listed, key) || meantAttribute(key, spec)) return
  const names = Object.keys(listed).map((name) => `\`${name}\``)
  const reason = `The schema of \`!${spec.type}\` has no \`${key}\`, so that is left out. It has ${names.join(', ') || 'nothing'}`
  report.warn('unknown-attribute', reason, {start: part.start, end: part.end, expected: []})
}

/** Nothing for a class or an id, which many schemas leave out on purpose. */
function keyOf({role, token}: AttrPart, {titleAttr}: TagSpec): string | undefined {
  if (token.kind === 'pair') return token.key
  if (role === 'flag' && token.kind === 'word') return token.value
  return role === 'title' ? titleAttr : role === 'kind' ? 'kind' : undefined
}

function runFilter(spec: TagSpec, attrs: Attrs, meta: TagMeta, report: Reporter): Attrs {
  if (!spec.attrsFilter) return attrs

  let result: unknown
  try {
    result = spec.attrsFilter(attrs, meta)
  } catch (error) {
    report.fail('filter-error', `The \`attrsFilter\` of \`!${spec.type}\` threw`, error)
  }
  if (!isRecord(result) || isThenable(result)) {
    report.fail('filter-error', `The \`attrsFilter\` of \`!${spec.type}\` must return attributes, not ${show(result)}`)
  }
  return Object.fromEntries(Object.entries(result).filter(([, value]) => value !== undefined)) as Attrs
}

/** Replaces `node.attrs` by the schema's output, if they fit. */
export function runSchema(spec: TagSpec, node: TagNode, report: Reporter): boolean {
  if (!spec.attrsSchema) return true

  const schema = `The \`attrsSchema\` of \`!${spec.type}\``
  let result: ReturnType<(typeof spec.attrsSchema)['~standard']['validate']>
  try {
    result = spec.attrsSchema['~standard'].validate(node.attrs)
  } catch (error) {
    report.fail('schema-error', `${schema} threw`, error)
  }
  if (isThenable(result)) {
    Promise.resolve(result).catch(() => undefined)
    // zod also answers with a promise when a check throws.
    const advice =
      spec.attrsSchema['~standard'].vendor === 'yup'
        ? 'yup’s always is, so use zod, valibot or arktype, or call its `validateSync` in `attrsFilter`'
        : 'remove its async checks, and any that throw'
    report.fail('schema-error', `${schema} is async. Markdown is parsed synchronously: ${advice}`)
  }

  if (result.issues) {
    for (const issue of result.issues) reportIssue(spec, issue, report)
    return false
  }
  // The node's type knows of strings only; `defineTag` gives the tag's renderers the schema's type.
  node.attrs = result.value as Attrs
  return true
}

function reportIssue(spec: TagSpec, {path = [], message}: SchemaIssue, report: Reporter): void {
  const name = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
  const subject = name ? `attribute \`${name}\`` : 'attributes'
  report.warnOfAttribute('invalid-attribute', `Invalid ${subject} of \`!${spec.type}\`: ${message}`, name)
}

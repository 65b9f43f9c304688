import {type Attrs, mergeAttrs, type TagMeta, type TagSpec} from 'docara-tag-registry'
import {isRecord, readAttrs, type SchemaIssue, show} from 'docara-tag-registry/internal'
import {createMessage, type RuleId} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import type {TagNode} from '../nodes.js'
import {findDanger} from './safety.js'

/** Where the problems of one open marker go. */
export interface Reporter {
  warn(ruleId: RuleId, reason: string): void
  fail(ruleId: RuleId, reason: string, cause?: unknown): never
}

export function createReporter(place: Position | undefined, onWarning: (warning: VFileMessage) => void): Reporter {
  return {
    warn: (ruleId, reason): void => onWarning(createMessage(ruleId, reason, place)),
    fail: (ruleId, reason, cause): never => {
      throw createMessage(ruleId, reason, place, cause)
    }
  }
}

/** Sets `attrs` and `meta.args` from `meta.attrStr`. Returns whether the attributes fit the tag's schema. */
export function resolveAttrs(node: TagNode, spec: TagSpec, allowDangerousAttrs: boolean, report: Reporter): boolean {
  const {attrs, args, malformed} = readAttrs(node.meta.attrStr)
  const tag = `\`!${spec.type}\``
  const hasReader = Boolean(spec.attrsFilter ?? (node.type === 'customTag' ? spec.renderer : spec.inlineRenderer))
  node.meta.args = args

  if (malformed) {
    const {key, lacks} = malformed
    report.warn('malformed-attribute', `Attribute \`${key}\` of ${tag} lacks ${lacks}. Write it as \`${key}="…"\``)
  }
  if (args.length > 0 && !hasReader) {
    const advice = 'Move the text into the body, or write an attribute as `key="value"`'
    report.warn('ignored-text', `${tag} does not read \`${shorten(args.join(' '))}\`. ${advice}`)
  }

  for (const [key, value] of Object.entries(attrs)) {
    const danger = findDanger(key, value, {allowDangerousAttrs, hasReader})
    if (!danger) continue
    delete attrs[key]
    const advice = 'Remove it, or have the tag’s own code set it'
    report.warn('unsafe-attribute', `Dropped attribute \`${key}\` of ${tag}: ${shorten(danger)}. ${advice}`)
  }
  // A capital would name a component in MDX.
  if (attrs.tag) attrs.tag = attrs.tag.toLowerCase()

  node.attrs = runFilter(spec, mergeAttrs(spec.baseAttrs, attrs), node.meta, report)
  return runSchema(spec, node, report)
}

function runFilter(spec: TagSpec, attrs: Attrs, meta: TagMeta, report: Reporter): Attrs {
  if (!spec.attrsFilter) return attrs

  let result: unknown
  try {
    result = spec.attrsFilter(attrs, meta)
  } catch (error) {
    report.fail('filter-error', `The \`attrsFilter\` of \`!${spec.type}\` threw`, error)
  }
  if (!isRecord(result) || result instanceof Promise) {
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
  if (result instanceof Promise) {
    result.catch(() => undefined)
    // zod also answers with a promise when a check throws.
    const advice = 'Markdown is parsed synchronously: remove its async checks, and any that throw'
    report.fail('schema-error', `${schema} is async. ${advice}`)
  }

  if (result.issues) {
    for (const issue of result.issues) report.warn('invalid-attribute', describeIssue(spec, issue))
    return false
  }
  // The node's type knows of strings only; `defineTag` gives the tag's renderers the schema's type.
  node.attrs = result.value as Attrs
  return true
}

function describeIssue(spec: TagSpec, {path = [], message}: SchemaIssue): string {
  const name = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
  return `Invalid ${name ? `attribute \`${name}\`` : 'attributes'} of \`!${spec.type}\`: ${message}`
}

function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 79)}…` : text
}

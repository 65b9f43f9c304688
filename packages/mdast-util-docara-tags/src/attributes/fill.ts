import type {TagSpec} from 'docara-tag-registry'
import {readAttrs} from 'docara-tag-registry/internal'
import type {VFileMessage} from 'vfile-message'
import {attrsAsText, type TagNode} from '../nodes.js'
import {quote} from './quote.js'
import {createReporter} from './reporter.js'
import {resolveAttrs} from './resolve.js'

/** Reads a node's attributes again, with `fill` applied to each value before it is checked. A plugin's changes stay. */
export function fillAttrs(
  node: TagNode,
  spec: TagSpec,
  allowDangerousAttrs: boolean,
  fill: (value: string) => string,
  onWarning: (warning: VFileMessage) => void
): void {
  const parsed = node.data?.docaraTag
  if (!parsed || !node.data) return
  const current = attrsAsText(node.attrs)
  const changed = Object.entries(node.attrs).filter(([key]) => current[key] !== parsed.attrs[key])

  // The parser has reported all that does not depend on the values.
  const report = createReporter(node.position, (warning) => {
    if (warning.ruleId === 'invalid-attribute' || warning.ruleId === 'unsafe-attribute') onWarning(warning)
  })
  const record = resolveAttrs(node, spec, allowDangerousAttrs, report, (text, fields) => {
    const {attrs, args, parts} = readAttrs(text, fields)
    const filled = Object.entries(attrs).map(([key, value]) => [key, fill(value)] as const)
    if (!spec.titleAttr) return {attrs: Object.fromEntries(filled), args: args.map(fill), parts}
    // A filter may read the marker again, and must not find the title there as it was.
    node.meta.attrStr = filled.map(([key, value]) => `${key}=${quote(value) ?? '""'}`).join(' ')
    return {attrs: Object.fromEntries(filled), args: [], parts}
  })
  Object.assign(node.attrs, Object.fromEntries(changed))
  // With the old `attrs` on record, the writer sees that the marker is outdated.
  const {invalid: _, input: __, ...markers} = parsed
  node.data.docaraTag = {...markers, ...record, attrs: parsed.attrs}
}

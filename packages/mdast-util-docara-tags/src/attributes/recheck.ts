import type {TagSpec} from 'docara-tag-registry'
import {isJson} from 'docara-tag-registry/internal'
import type {VFileMessage} from 'vfile-message'
import type {TagNode} from '../nodes.js'
import {createReporter} from './reporter.js'
import {runSchema} from './resolve.js'

/**
 * `node` with attributes of its schema's type, on which a renderer relies, or nothing if they do not fit. A node that a
 * plugin made, renamed or mended has yet to pass the schema, and one that went through JSON has lost its dates.
 */
export function withCheckedAttrs(
  node: TagNode,
  spec: TagSpec,
  onWarning: (warning: VFileMessage) => void
): TagNode | undefined {
  const parsed = node.data?.docaraTag?.name === node.name ? node.data.docaraTag : undefined
  // A failure while parsing has had its warning.
  const report = createReporter(node.position, (warning) => parsed?.invalid ?? onWarning(warning))
  const check = (attrs: TagNode['attrs']): TagNode | undefined => {
    const copy = {...node, attrs: {...attrs}}
    return runSchema(spec, copy, report) ? copy : undefined
  }

  if (!parsed || parsed.invalid) return check(node.attrs)
  if (!parsed.input || !isJson(node.attrs)) return node

  const before = check(parsed.input)?.attrs ?? {}
  const lost = Object.keys(node.attrs).filter((key) => !isJson(before[key]))
  const changed = lost.filter((key) => JSON.stringify(before[key]) !== JSON.stringify(node.attrs[key]))
  const pick = (from: TagNode['attrs'], keys: string[]): TagNode['attrs'] =>
    Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)))
  const typed = check({...parsed.input, ...pick(node.attrs, changed)})
  return typed && {...node, attrs: {...node.attrs, ...pick(typed.attrs, lost)}}
}

import type {Attrs, TagSpec} from 'docara-tag-registry'
import {AttrScanner, classList, readAttrs} from 'docara-tag-registry/internal'
import {attrsAsText, type TagNode} from '../nodes.js'
import {unwritable} from './unwritable.js'

/** Whether `attrs` and `meta.args` still are what the parser made of the open marker. */
export function isAsParsed(node: TagNode): boolean {
  const parsed = node.data?.docaraTag?.attrs
  if (!parsed || !sameAttrs(parsed, node.attrs)) return false
  return JSON.stringify(readAttrs(node.meta.attrStr).args) === JSON.stringify(node.meta.args)
}

export function sameAttrs(a: object, b: object): boolean {
  const [left, right] = [Object.entries(attrsAsText(a)), attrsAsText(b)]
  return left.length === Object.keys(right).length && left.every(([key, value]) => right[key] === value)
}

/**
 * Attribute strings that may give `node.attrs`, best first. With `asEdit`, the first is the author's with a
 * plugin's changes, which keeps what a filter consumes and leaves out what it adds. The last holds all that differs
 * from `baseAttrs` and no loose words, which a filter may already have turned into attributes.
 */
export function attrStrings(node: TagNode, spec: TagSpec | undefined, asEdit: boolean): string[] {
  // Only a schema can read "false" as off.
  const entries = Object.entries<unknown>(node.attrs ?? {}).filter(([, value]) => value !== false || spec?.attrsSchema)
  const after = attrsAsText(Object.fromEntries(entries))
  const write = (authored: Attrs, before: Readonly<Attrs> = {}): string[] =>
    [...applyEdit(authored, before, after)].map(([key, value]) => writeAttr(node, key, value))

  const args = (node.meta?.args ?? []).map((arg) => writeArg(node, arg))
  const all = write({}, spec?.baseAttrs)
  const first = asEdit ? write(readAttrs(node.meta.attrStr).attrs, node.data?.docaraTag?.attrs) : all
  return [[...first, ...args].join(' '), all.join(' ')]
}

function applyEdit(authored: Attrs, before: Readonly<Attrs>, after: Attrs): Map<string, string> {
  const attrs = new Map(Object.entries(authored))
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) attrs.delete(key)
  for (const [key, value] of Object.entries(after)) if (before[key] !== value) attrs.set(key, value)

  const [had, has] = [new Set(classList(before.class)), new Set(classList(after.class))]
  const kept = classList(authored.class).filter((name) => has.has(name) || !had.has(name))
  const classes = classList([...kept, ...[...has].filter((name) => !had.has(name))].join(' '))
  if (classes.length > 0) attrs.set('class', classes.join(' '))
  else attrs.delete('class')
  return attrs
}

function writeAttr(node: TagNode, key: string, text: string): string {
  // A marker is one line.
  const value = text.replace(/\r\n?|\n/g, ' ')
  const isPlain = /^[\p{L}\p{N}_:-]+(?: [\p{L}\p{N}_:-]+)*$/u.test(value)
  if (key === 'class' && isPlain) return `.${value.replaceAll(' ', ' .')}`
  if (key === 'id' && isPlain && !value.includes(' ')) return `#${value}`

  const written = [...quotings(value), value]
    .map((form) => `${key}=${form}`)
    .find((candidate) => {
      const token = new AttrScanner(candidate).next(0)
      return token?.kind === 'pair' && token.key === key && token.value === value
    })
  return written ?? unwritable(node, `attribute \`${key}\` has a name or a mix of quotes that the syntax cannot hold`)
}

function writeArg(node: TagNode, arg: string): string {
  const written = [arg, ...quotings(arg)].find((candidate) => {
    const token = new AttrScanner(candidate).next(0)
    return token?.kind === 'word' && token.value === arg && !/[\r\n]/.test(arg)
  })
  return written ?? unwritable(node, `the argument \`${arg}\` has line endings or quotes that the syntax cannot hold`)
}

function quotings(value: string): string[] {
  return [`"${value}"`, `'${value}'`, `“${value}”`, `‘${value}’`]
}

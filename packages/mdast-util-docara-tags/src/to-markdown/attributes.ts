import type {Attrs, TagSpec} from 'docara-tag-registry'
import {AttrScanner, classList, readAttrs} from 'docara-tag-registry/internal'
import {attrsAsText, type TagNode} from '../nodes.js'
import {unwritable} from './unwritable.js'

/** Whether `attrs` still are what the parser made of the open marker. */
export function hasParsedAttrs(node: TagNode): boolean {
  const parsed = node.data?.docaraTag?.attrs
  if (!parsed) return false
  const current = Object.entries(attrsAsText(node.attrs))
  return current.length === Object.keys(parsed).length && current.every(([key, value]) => parsed[key] === value)
}

/**
 * The attribute string that gives `node.attrs`. With `asEdit` it is the author's, with a plugin's changes: that
 * keeps what a filter consumes and leaves out what it adds. Else it is all that differs from `baseAttrs`.
 */
export function writeAttrs(node: TagNode, spec: TagSpec | undefined, asEdit: boolean): string {
  const authored = readAttrs(asEdit ? node.meta.attrStr : '').attrs
  const before = (asEdit ? node.data?.docaraTag?.attrs : spec?.baseAttrs) ?? {}
  const attrs = applyEdit(authored, before, attrsAsText(node.attrs))

  const tokens = [...attrs].map(([key, value]) => writeAttr(node, key, value))
  return [...tokens, ...(node.meta?.args ?? []).map((arg) => writeArg(node, arg))].join(' ')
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

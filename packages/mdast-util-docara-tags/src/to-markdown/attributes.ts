import type {Attrs, TagSpec} from 'docara-tag-registry'
import {AttrScanner, classList, readAttrs} from 'docara-tag-registry/internal'
import {quote} from '../attributes/quote.js'
import {attrsAsText, type TagNode} from '../nodes.js'
import {unwritable} from './unwritable.js'

/** Whether `attrs` and `meta.args` still are what the parser made of the open marker. */
export function isAsParsed(node: TagNode, spec: TagSpec | undefined): boolean {
  const parsed = node.data?.docaraTag?.attrs
  return parsed !== undefined && sameAttrs(parsed, node.attrs) && hasParsedArgs(node, spec)
}

function hasParsedArgs({meta}: TagNode, spec: TagSpec | undefined): boolean {
  return JSON.stringify(readAttrs(meta.attrStr, spec).args) === JSON.stringify(meta.args)
}

export function sameAttrs(a: object, b: object): boolean {
  const [left, right] = [Object.entries(attrsAsText(a)), attrsAsText(b)]
  return left.length === Object.keys(right).length && left.every(([key, value]) => right[key] === value)
}

/**
 * Attribute strings that may give `node.attrs`, best first; the last is the nearest if none does. With `asEdit`, the
 * first is the author's with a plugin's changes, which keeps what a filter consumes and leaves out what it adds. The
 * second holds all that differs from `baseAttrs` and no loose words, which may already have become attributes.
 */
export function attrStrings(node: TagNode, spec: TagSpec | undefined, asEdit: boolean): string[] {
  // Only a schema can read "false" as off, and those of the shipped tags give nothing but strings.
  const keepsFalse = spec?.attrsSchema && spec.attrsSchema['~standard'].vendor !== 'remark-docara-tags'
  const entries = Object.entries<unknown>(node.attrs ?? {}).filter(([, value]) => value !== false || keepsFalse)
  const after = attrsAsText(Object.fromEntries(entries))
  const write = (authored: Attrs, before: Readonly<Attrs> = {}): string[] =>
    [...applyEdit(authored, before, after)].map(([key, value]) => writeAttr(node, spec, key, value))

  const parsed = node.data?.docaraTag?.attrs
  const fromAttrs = (): [string, string] => {
    const args = (node.meta?.args ?? []).map((arg) => writeArg(node, arg))
    const all = write({}, spec?.baseAttrs)
    const first = asEdit ? write(readAttrs(node.meta.attrStr).attrs, parsed) : all
    return [[...first, ...args].join(' '), all.join(' ')]
  }
  if (!asEdit || !spec || !hasParsedArgs(node, spec)) {
    const [first, all] = fromAttrs()
    return [first, all, first]
  }

  const {attrs, words} = keepWords(node.meta.attrStr, spec, (key) => parsed?.[key] === after[key])
  const withWords = [...write(attrs, parsed), ...words].join(' ')
  try {
    return [...fromAttrs(), withWords]
  } catch {
    // No quotes can hold the title, but it can stay as the author wrote it.
    return [withWords]
  }
}

/** The author's bare words that still hold, as written, and the attributes that they do not give. */
function keepWords(text: string, spec: TagSpec, holds: (key: string) => boolean): {attrs: Attrs; words: string[]} {
  const {attrs, parts} = readAttrs(text, spec)
  const words = parts.flatMap(({role, token, start, end}) => {
    if (token.kind !== 'word') return []
    if (role !== 'word') {
      const key = role === 'flag' ? token.value : role === 'kind' ? 'kind' : (spec.titleAttr ?? '')
      if (!holds(key) || (role === 'title' && attrs[key] !== token.value)) return []
      delete attrs[key]
    }
    return text.slice(start, end)
  })
  return {attrs, words}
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

function writeAttr(node: TagNode, spec: TagSpec | undefined, key: string, text: string): string {
  // A marker is one line.
  const value = text.replace(/\r\n?|\n/g, ' ')
  const isPlain = /^[\p{L}\p{N}_:-]+(?: [\p{L}\p{N}_:-]+)*$/u.test(value)
  if (key === 'class' && isPlain) return `.${value.replaceAll(' ', ' .')}`
  if (key === 'id' && isPlain && !value.includes(' ')) return `#${value}`

  // A title that holds every kind of quote can still stand bare.
  const written = [`${key}=${quote(value) ?? value}`, value].find((candidate) => {
    const {parts} = readAttrs(candidate, {titleAttr: spec?.titleAttr, flags: spec?.flags})
    const {role, token} = parts[0] ?? {}
    const name = token?.kind === 'pair' ? token.key : role === 'title' && spec?.titleAttr
    return parts.length === 1 && name === key && token && 'value' in token && token.value === value
  })
  return written ?? unwritable(node, `attribute \`${key}\` has a name or a mix of quotes that the syntax cannot hold`)
}

function writeArg(node: TagNode, arg: string): string {
  const written = [arg, quote(arg) ?? arg].find((candidate) => {
    const token = new AttrScanner(candidate).next(0)
    return token?.kind === 'word' && token.value === arg && !/[\r\n]/.test(arg)
  })
  return written ?? unwritable(node, `the argument \`${arg}\` has line endings or quotes that the syntax cannot hold`)
}

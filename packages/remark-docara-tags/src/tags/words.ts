import type {Attrs, Tag, TagMeta} from 'docara-tag-registry'
import {readAttrs} from 'docara-tag-registry/internal'

/**
 * The attributes with the loose words read as `tag`'s kind, flags and title. The parser has done that already, unless
 * another tag has borrowed the filter or a wrapper has changed its input. A copy of a tag can do without this.
 */
export function withWords(tag: Tag, attrs: Attrs, {attrStr = '', args}: TagMeta): Attrs {
  const written = readAttrs(attrStr).attrs
  const read = readAttrs(attrStr, tag)
  const fromWords = Object.keys(read.attrs).filter((key) => read.attrs[key] !== written[key])
  const filled = fromWords.filter((key) => attrs[key] === read.attrs[key])
  if (filled.length === fromWords.length && `${args}` === `${read.args}`) return attrs

  const result = {...attrs}
  for (const key of filled) {
    if (written[key] === undefined) delete result[key]
    else result[key] = written[key]
  }

  const {titleAttr = '', kinds, flags} = tag
  const words = [...args]
  if (result.kind === undefined && kinds?.includes(words[0] ?? '')) result.kind = words.shift() ?? ''
  while (flags?.includes(words[0] ?? '')) result[words.shift() ?? ''] = ''
  while (flags?.includes(words.at(-1) ?? '')) result[words.pop() ?? ''] = ''
  if (words.length > 0) result[titleAttr] = [result[titleAttr] ?? [], words].flat().join(' ')
  return result
}

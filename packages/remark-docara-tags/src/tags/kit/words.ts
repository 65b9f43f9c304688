import {type Attrs, parseAttrs, type Tag, type TagMeta} from 'docara-tag-registry'
import {readAttrs} from 'docara-tag-registry/internal'

/**
 * The attributes with the loose words read as `tag`'s kind, flags and title. The parser has done that already, unless
 * another tag has borrowed the filter or a wrapper has changed its input. A copy of a tag does not need this.
 */
export function withWords(tag: Tag, attrs: Attrs, {attrStr = '', args}: TagMeta): Attrs {
  const {titleAttr = '', kinds, flags} = tag
  const read = readAttrs(attrStr, tag)
  const keys = read.parts.flatMap(({role, token}) =>
    role === 'title' ? titleAttr : role === 'kind' ? role : role === 'flag' && 'value' in token ? token.value : []
  )
  const filled = keys.filter((key) => attrs[key]?.toLowerCase().includes(`${read.attrs[key]}`.toLowerCase()))
  if (filled.length === keys.length && `${args}` === `${read.args}`) return attrs

  const result = {...attrs}
  for (const key of filled) delete result[key]
  const named = filled.includes(titleAttr) ? parseAttrs(attrStr)[titleAttr] : attrs[titleAttr]
  const words = [...args]
  if (result.kind === undefined && kinds?.includes(words[0] ?? '')) result.kind = words.shift() ?? ''
  while (flags?.includes(words[0] ?? '')) result[words.shift() ?? ''] = ''
  while (flags?.includes(words.at(-1) ?? '')) result[words.pop() ?? ''] = ''
  if (named !== undefined || words.length > 0) result[titleAttr] = [named ?? [], words].flat().join(' ')
  return result
}

import {defineTag, type Tag} from 'docara-tag-registry'
import {readsOwnMarker, standsInText} from 'docara-tag-registry/internal'
import {fillIn, textOfVariable} from '../variables.js'

/** `!var[name]`, or `!var` around a code span that has variables. Where it is no node, as in a URL, `fill.ts` does its work. */
export const variable: Tag = defineTag({
  type: 'var',
  description: 'The value of a variable: `!var[name]`.',
  closeRegex: null,
  [readsOwnMarker]: true,
  [standsInText]: true,
  expand({meta: {innerRaw: name, attrStr, openMatch}}, page) {
    const [, code] = /^`(.+)`$/.exec(name ?? '') ?? []
    // Markdown has no empty code span.
    if (code) return [{type: 'inlineCode' as const, value: fillIn(code, page)}].filter(({value}) => value)
    if (name === undefined) page.warn(`A variable’s name goes in brackets. Write \`!var[${attrStr || 'name'}]\``)
    const value = name === undefined ? undefined : textOfVariable(name, page)
    return {type: 'text', value: value ?? openMatch[0] ?? ''}
  }
})

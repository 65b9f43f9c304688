import {defineTag, type Tag} from 'docara-tag-registry'
import {readsOwnMarker, standsInText} from 'docara-tag-registry/internal'
import {textOfVariable} from '../variables.js'

/** `!var[name]`. Where it is no node, as in a URL, `fill.ts` does its work. */
export const variable: Tag = defineTag({
  type: 'var',
  description: 'The value of a variable: `!var[name]`.',
  closeRegex: null,
  [readsOwnMarker]: true,
  [standsInText]: true,
  expand({meta: {innerRaw: name, attrStr, openMatch}}, page) {
    if (name === undefined) page.warn(`A variable’s name goes in brackets. Write \`!var[${attrStr || 'name'}]\``)
    const value = name === undefined ? undefined : textOfVariable(name, page)
    return {type: 'text', value: value ?? openMatch[0] ?? ''}
  }
})

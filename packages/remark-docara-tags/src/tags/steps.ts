import {defineTag, type Tag} from '../index.js'
import {schema} from './schema.js'

/** `!steps` around an ordered list. It stays a list, and the stylesheet draws the numbers. */
export const steps: Tag = defineTag({
  type: 'steps',
  description: 'An ordered list as a numbered guide.',
  baseAttrs: {class: 'docara-steps'},
  attrsSchema: schema()
})

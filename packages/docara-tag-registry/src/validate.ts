import {isLiteral} from './merge-guard.js'
import type {WordFields} from './read-attrs.js'
import {isBuiltIn, isRecord, show} from './values.js'

type Rule = [accepts: (value: unknown) => boolean, expected: string]

const isType = (value: unknown): boolean => typeof value === 'string' && /^[^\s!"'<>[\\\]`{|}]+$/.test(value)
const isPattern = (value: unknown): boolean => isBuiltIn(value, RegExp) && value.source !== '(?:)'
const flag: Rule = [(value) => typeof value === 'boolean', 'true or false']
const hook: Rule = [(value) => value === null || typeof value === 'function', 'a function']

const optionalFields: Record<string, Rule> = {
  openRegex: [isPattern, 'a regular expression that is not empty'],
  closeRegex: [(value) => !value || isPattern(value), 'a regular expression that is not empty, or null'],
  htmlTag: [(value) => typeof value === 'string' && /^[a-z][\w.-]*$/i.test(value), 'an element’s name'],
  baseAttrs: [
    (value) => isRecord(value) && Object.values(value).every((item) => typeof item === 'string'),
    'an object whose values are strings'
  ],
  allowNestingSame: flag,
  isContainer: flag,
  parent: [
    (value) => (Array.isArray(value) ? value.length > 0 && value.every(isType) : isType(value)),
    'a tag’s type or a list of them'
  ],
  attrsSchema: [(value) => typeof Object(value)['~standard']?.validate === 'function', 'a Standard Schema'],
  attrsFilter: hook,
  renderer: hook,
  inlineRenderer: hook
}

const isWord = (value: unknown): boolean =>
  typeof value === 'string' && /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_:.-]*$/u.test(value)
const words: Rule = [(value) => Array.isArray(value) && value.every(isWord), 'a list of words']
const wordFields: Record<keyof WordFields, Rule> = {
  titleAttr: [isWord, 'an attribute’s name'],
  flags: words,
  kinds: words
}

/** Those that are valid. A tag's class may have members of these names for its own ends, which are passed over. */
export function wordFieldsOf(tag: WordFields): WordFields {
  const valid = (Object.keys(wordFields) as Array<keyof WordFields>).filter((field) => wordFields[field][0](tag[field]))
  return Object.fromEntries(valid.map((field) => [field, Object.freeze(tag[field]?.slice())]))
}

/** Throws, naming the tag and the field, unless `tag` is a valid definition. */
export function validateTag(tag: unknown): void {
  if (!isRecord(tag)) {
    const advice = typeof tag === 'function' ? '; a class needs `new`' : ''
    throw new TypeError(`Invalid tag: expected an object with a \`type\`, got ${show(tag)}${advice}`)
  }
  if (!isType(tag.type)) {
    throw invalid('Invalid tag', 'type', `must be a name without spaces, brackets or quotes, got ${show(tag.type)}`)
  }

  const subject = `Invalid tag \`${tag.type}\``
  for (const [field, [accepts, expected]] of Object.entries({...optionalFields, ...(isLiteral(tag) && wordFields)})) {
    const value = tag[field]
    if (value !== undefined && !accepts(value)) throw invalid(subject, field, `must be ${expected}, got ${show(value)}`)
  }
  if (Object(tag.attrsSchema).async === true)
    throw invalid(subject, 'attrsSchema', 'is async, but Markdown is parsed synchronously')
}

/** What `validateTag` throws. */
export interface InvalidTag extends TypeError {
  /** The field that is wrong, if the tag is an object. */
  field?: string
}

function invalid(subject: string, field: string, fault: string): InvalidTag {
  return Object.assign(new TypeError(`${subject}: \`${field}\` ${fault}`), {field})
}

import {type Attrs, mergeAttrs} from './attrs.js'
import {freezeWhole, isLiteral, rememberType} from './merge-guard.js'
import {escapeRegex} from './regex.js'
import type {StandardSchema} from './standard-schema.js'
import type {AnyTag, Tag} from './tag.js'
import {mayBeHelper, readsOwnMarker, standsInText, type Traits} from './traits.js'
import {validateTag, wordFieldsOf} from './validate.js'

/** A checked, frozen tag with its defaults filled in. */
export interface TagSpec
  extends Readonly<
      Pick<
        Tag,
        | 'titleAttr'
        | 'flags'
        | 'kinds'
        | 'description'
        | 'attrsFilter'
        | 'expand'
        | 'plain'
        | 'renderer'
        | 'inlineRenderer'
      >
    >,
    Traits {
  readonly type: string
  readonly openRegex: RegExp
  /** `null` for a single-line tag. */
  readonly closeRegex: RegExp | null
  readonly htmlTag: string
  readonly baseAttrs: Readonly<Attrs>
  readonly allowNestingSame: boolean
  readonly isContainer: boolean
  readonly parent?: readonly string[]
  readonly attrsSchema?: StandardSchema
}

export const fieldDefaults = {htmlTag: 'div', baseAttrs: Object.freeze({}), allowNestingSame: true, isContainer: true}

// No two neighbouring parts match the same character, so a failing line is given up in linear time.
const defaultOpen = (type: string): string => String.raw`^\s*!${escapeRegex(type)}(?:\s+(?<attrs>\S[^]*)?)?$`
const defaultClose = (type: string): string => String.raw`^\s*!end${escapeRegex(type)}\s*$`

export function hasDefaultOpen({type, openRegex}: TagSpec): boolean {
  return openRegex.source === defaultOpen(type) && !openRegex.ignoreCase
}

export function hasDefaultClose({type, closeRegex}: TagSpec): boolean {
  return closeRegex?.source === defaultClose(type) && !closeRegex.ignoreCase
}

/** Checks a tag and fills in its defaults. Throws, naming the tag, on an invalid field. */
export function toSpec(definition: AnyTag): TagSpec {
  validateTag(definition)
  rememberType(definition)
  // A renderer is only called with the output of its own schema, so the spec need not carry that type.
  const tag = definition as Tag
  const {type, openRegex = new RegExp(defaultOpen(type)), closeRegex = new RegExp(defaultClose(type))} = tag

  return freezeWhole({
    type,
    ...wordFieldsOf(tag),
    ...(typeof tag.description === 'string' && {description: tag.description}),
    openRegex: stateless(openRegex),
    closeRegex: closeRegex ? stateless(closeRegex) : null,
    htmlTag: tag.htmlTag ?? fieldDefaults.htmlTag,
    baseAttrs: Object.freeze(mergeAttrs(tag.baseAttrs)),
    allowNestingSame: tag.allowNestingSame ?? fieldDefaults.allowNestingSame,
    isContainer: tag.isContainer ?? fieldDefaults.isContainer,
    ...(tag.parent && {parent: Object.freeze([tag.parent].flat())}),
    ...(tag.attrsSchema && {attrsSchema: tag.attrsSchema}),
    ...(tag.attrsFilter && {attrsFilter: bound(tag.attrsFilter, tag)}),
    ...(tag[readsOwnMarker] && {[readsOwnMarker]: true, [standsInText]: tag[standsInText]}),
    // A tag from before these hooks may have other members of their names.
    ...(typeof tag.expand === 'function' && {expand: bound(tag.expand, tag)}),
    ...(typeof tag.plain === 'function' && {
      plain: Object.assign(bound(tag.plain, tag), isLiteral(tag) || {[mayBeHelper]: true})
    }),
    ...(tag.renderer && {renderer: bound(tag.renderer, tag)}),
    ...(tag.inlineRenderer && {inlineRenderer: bound(tag.inlineRenderer, tag)})
  })
}

// With `g` or `y`, a match would depend on the line before.
function stateless(regex: RegExp): RegExp {
  return regex.global || regex.sticky ? new RegExp(regex.source, regex.flags.replace(/[gy]/g, '')) : regex
}

// A plain `bind` would hide the source, by which a host's cache tells that a tag has changed.
function bound<Args extends unknown[], Result>(method: (...args: Args) => Result, tag: Tag): (...args: Args) => Result {
  return Object.assign(method.bind(tag), method, {toString: (): string => String(method)})
}

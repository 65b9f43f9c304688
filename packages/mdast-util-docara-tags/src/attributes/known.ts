import type {TagSpec} from 'docara-tag-registry'
import {attrsJsonSchema} from 'docara-tag-registry/internal'
import {find, html} from 'property-information'
import {isSlipOf} from '../from-markdown/suggest.js'

/** Whether HTML or the tag knows an attribute of this name. */
export function isKnownAttribute(key: string, spec: TagSpec): boolean {
  const declared = [spec.titleAttr, 'tag', ...(spec.flags ?? []), ...Object.keys(spec.baseAttrs)]
  return (
    declared.includes(key) ||
    Object.hasOwn(attrsJsonSchema(spec)?.properties ?? {}, key) ||
    // `find` fails on `constructor` and `__proto__`.
    (key === key.toLowerCase() && !(key in Object.prototype) && find(html, key).defined === true)
  )
}

/** The tag's own attribute that an unknown `key` is a slip of. */
export function meantAttribute(key: string, spec: TagSpec): string | undefined {
  const meant = Object.keys(attrsJsonSchema(spec)?.properties ?? {}).find(
    (name) => key.length > 2 && isSlipOf(key, name)
  )
  return meant && !isKnownAttribute(key, spec) ? meant : undefined
}

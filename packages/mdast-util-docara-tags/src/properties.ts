import {classList} from 'docara-tag-registry/internal'
import type {Properties} from 'hast'
import {find, html} from 'property-information'
import {valueAsText} from './nodes.js'

/** Attributes as hast properties. Values stay as written, and `tag`, which names the element, is left out. */
export function toProperties(attrs: object | undefined): Properties {
  const properties: Properties = {}
  for (const [key, value] of Object.entries(attrs ?? {})) {
    if (key === 'tag' || value === undefined || value === null) continue

    // hast's serializers crash on these two names.
    const name = /^(?:constructor|__proto__)$/i.test(key) ? `data-${key}` : key
    const {property, attribute, boolean, overloadedBoolean} = find(html, name)
    const text = valueAsText(value)

    if (property === 'className') {
      properties.className = classList(`${valueAsText(properties.className ?? '')} ${text}`)
    } else if (typeof value === 'boolean' || typeof value === 'number') properties[property] = value
    else if ((boolean || overloadedBoolean) && (text === '' || text === attribute)) properties[property] = true
    else properties[property] = text
  }
  return properties
}

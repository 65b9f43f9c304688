import {classList, meansOff} from 'docara-tag-registry/internal'
import type {Properties} from 'hast'
import {find, html} from 'property-information'
import {valueAsText} from './nodes.js'

// `tag` names the element, and React takes the other two for itself.
const notProperty = /^(?:tag|ref|children)$/

/** Attributes as hast properties, with their values as written. */
export function toProperties(attrs: object | undefined): Properties {
  const properties: Properties = {}
  for (const [key, value] of Object.entries(attrs ?? {})) {
    if (notProperty.test(key) || value === undefined || value === null) continue

    // hast's serializers crash on these two names.
    const name = /^(?:constructor|__proto__)$/i.test(key) ? `data-${key}` : key
    const {property, attribute, boolean, overloadedBoolean} = find(html, name)
    const text = valueAsText(value)

    if (property === 'className') {
      properties.className = classList(`${valueAsText(properties.className ?? '')} ${text}`)
    } else if (typeof value === 'boolean' || typeof value === 'number') properties[property] = value
    else if (Array.isArray(value)) properties[property] = value.map(String)
    else if ((boolean || overloadedBoolean) && (text === '' || text === attribute)) properties[property] = true
    // HTML takes any value for "on".
    else if (!(boolean || overloadedBoolean) || !meansOff(text)) properties[property] = text
  }
  return properties
}

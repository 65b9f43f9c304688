import type {TagSpec} from 'docara-tag-registry'
import {type Attribute, attributesOf} from './attributes.js'

/** Markdown: what a tag is for, where it belongs and what it takes. */
export function describeTag(spec: TagSpec): string {
  const place = spec.parent && `Belongs in ${spec.parent.map((type) => code(`!${type}`)).join(' or ')}.`
  const items = [...attributesOf(spec).values()].map((attribute) => {
    const about = describeAttribute(spec, attribute).replace(/\s*\n\s*/g, ' ')
    return `- ${code(attribute.name)}${about && `: ${about}`}`
  })
  return paragraphs(spec.description, place, items.join('\n'))
}

/** Markdown: what an attribute is for, and how it is written. */
export function describeAttribute(spec: TagSpec, attribute: Attribute): string {
  const {name, description, values, defaultValue, isRequired, isFlag} = attribute
  const facts = [
    isRequired && 'Required.',
    isFlag && 'A flag: its name alone sets it.',
    name === spec.titleAttr && 'Takes the free text of the marker.',
    !isFlag && values.size > 0 && `Values: ${[...values.keys()].map(code).join(', ')}.`,
    defaultValue && `Default: ${code(defaultValue)}.`
  ]
  const sentence = description?.replace(/(?<=[\p{sc=Latin}\p{N}`)])$/u, '.')
  return paragraphs(sentence, facts.filter(Boolean).join(' '))
}

export function paragraphs(...texts: Array<string | undefined>): string {
  return texts.filter(Boolean).join('\n\n')
}

export function code(text: string): string {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``
}

import type {TagSpec} from 'docara-tag-registry'
import {attrsJsonSchema, type JsonSchema} from 'docara-tag-registry/internal'
import {asText, branchesOf, listAt, textAt} from './json-schema.js'

/** What a tag says of one of its attributes. */
export interface Attribute {
  name: string
  description: string | undefined
  /** The values that it lists, each with its description. */
  values: Map<string, string | undefined>
  defaultValue: string | undefined
  isRequired: boolean
  isFlag: boolean
}

const attributesBySpec = new WeakMap<TagSpec, Map<string, Attribute>>()

/** A tag's attributes by name: those of its schema, its kind, its title and its flags. */
export function attributesOf(spec: TagSpec): Map<string, Attribute> {
  const attributes = attributesBySpec.get(spec) ?? readAttributes(spec)
  attributesBySpec.set(spec, attributes)
  return attributes
}

function readAttributes(spec: TagSpec): Map<string, Attribute> {
  const {kinds, titleAttr, flags = [], baseAttrs} = spec
  const root = attrsJsonSchema(spec) ?? {}
  const objects = branchesOf(root, root)
  const required = branchesOf(root, root, ['allOf']).flatMap((object) => listAt(object, 'required'))
  const listed = objects.flatMap(({properties}) => Object.keys(properties ?? {}))
  const names = new Set([...(kinds ? ['kind'] : []), ...listed, ...(titleAttr ? [titleAttr] : []), ...flags])

  const read = (name: string): Attribute => {
    const schemas = objects.flatMap(({properties}) => branchesOf(properties?.[name], root))
    const first = (keyword: string): string | undefined =>
      schemas.map((schema) => textAt(schema, keyword)).find((text) => text !== undefined)
    const values = new Map(schemas.flatMap(valuesOf))
    if (name === 'kind') for (const kind of kinds ?? []) values.set(kind, values.get(kind))

    const hasBase = Object.hasOwn(baseAttrs, name)
    // An author's classes join those of the tag, and replace none.
    const defaultValue = hasBase && name !== 'class' ? baseAttrs[name] : first('default')
    const isRequired = required.includes(name) && !hasBase && defaultValue === undefined
    // The description of one value among several is not that of the attribute.
    const described = schemas.find((schema, index) => schema.description && (index === 0 || !('const' in schema)))
    const description = described && textAt(described, 'description')
    return {name, description, values, defaultValue, isRequired, isFlag: flags.includes(name)}
  }
  return new Map([...names].map((name) => [name, read(name)]))
}

function valuesOf(schema: JsonSchema): Array<[value: string, description: string | undefined]> {
  const only = textAt(schema, 'const')
  if (only) return [[only, textAt(schema, 'description')]]
  const listed = schema.enum || schema.type !== 'boolean' ? listAt(schema, 'enum') : [true, false]
  return listed.flatMap((value) => asText(value) || []).map((value) => [value, undefined])
}

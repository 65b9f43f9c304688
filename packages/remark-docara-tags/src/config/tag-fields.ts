// Reads the front matter of a tag that is written in Markdown.
import type {Attrs, StandardSchema, Tag} from 'docara-tag-registry'
import {isRecord, lineAt} from 'docara-tag-registry/internal'
import {nearestName} from 'mdast-util-docara-tags/internal'
import {findFrontMatter} from '../files/front-matter.js'
import {loadYaml} from '../files/load-yaml.js'
import {schema} from '../tags/kit/schema.js'
import {Fault} from './fault.js'

export interface Attribute {
  description?: string
  required?: string
  default?: string
  values?: string[]
}

export interface Fields extends Pick<Tag, 'description' | 'titleAttr' | 'htmlTag' | 'baseAttrs' | 'parent'> {
  attributes: Record<string, Attribute>
}

export interface Definition {
  fields: Fields
  /** The file's text, with blank lines in place of its front matter. */
  text: string
  /** The line that sets a field. */
  lineOf(...keys: string[]): number
}

const fieldNames = ['description', 'titleAttr', 'htmlTag', 'baseAttrs', 'parent', 'attributes']
const isText = (value: unknown): boolean => typeof value === 'string'
const settings: Record<string, [accepts: (value: unknown) => boolean, expected: string]> = {
  description: [isText, 'a text'],
  required: [(value) => value === 'true' || value === 'false', 'true or false'],
  default: [isText, 'a text'],
  values: [(value) => Array.isArray(value) && value.length > 0 && value.every(isText), 'a list of words']
}

export function readDefinition(source: string, file: string): Definition {
  const {text: yaml = '', start = 0, end = 0} = findFrontMatter(source) ?? {}
  const {parseDocument, isMap, isScalar} = loadYaml()
  // Every value of an attribute is text: the version `1.10` is not 1.1.
  const document = parseDocument(yaml, {schema: 'failsafe', prettyErrors: false})
  const [error] = document.errors
  if (error)
    throw new Fault(
      {file, line: lineAt(source, start + error.pos[0])},
      `The front matter is no valid YAML: ${error.message}.`
    )

  function lineOf(...keys: string[]): number {
    const holder = document.getIn(keys.slice(0, -1), true)
    const key = isMap(holder) ? holder.items.find((pair) => String(pair.key) === keys.at(-1))?.key : undefined
    return isScalar(key) ? lineAt(source, start + (key.range?.[0] ?? 0)) : 1
  }
  const fault = (reason: string, ...keys: string[]): Fault => new Fault({file, line: lineOf(...keys)}, reason)
  function checkKeys(given: unknown, names: string[], noun: string, ...keys: string[]): Record<string, unknown> {
    if (!isRecord(given || {})) throw fault(`Expected ${noun}s here, as in \`${names[0]}: …\`.`, ...keys)
    const unknown = Object.keys(given || {}).find((key) => !names.includes(key))
    if (unknown === undefined) return (given || {}) as Record<string, unknown>
    throw fault(
      `There is no ${noun} \`${unknown}\`. The nearest is \`${nearestName(unknown, names)}\`.`,
      ...keys,
      unknown
    )
  }

  const given = checkKeys(document.toJS(), fieldNames, 'field')
  if (!isRecord(given.attributes || {}))
    throw fault('`attributes` must give each name its settings, as in `name: {required: true}`.', 'attributes')
  const attributes = Object.entries(given.attributes || {}).map(([name, written]) => {
    const attribute: Attribute = checkKeys(written, Object.keys(settings), 'setting', 'attributes', name)
    for (const [key, value] of Object.entries(attribute)) {
      const [accepts, expected] = settings[key] ?? []
      if (!accepts?.(value)) throw fault(`\`${key}\` must be ${expected}.`, 'attributes', name, key)
    }
    if (attribute.default && attribute.values?.includes(attribute.default) === false)
      throw fault(`The default \`${attribute.default}\` is not among the \`values\`.`, 'attributes', name, 'default')
    return [name, attribute]
  })
  const text = source.slice(0, end).replace(/[^\n]/g, '') + source.slice(end)
  return {fields: {...given, attributes: Object.fromEntries(attributes)}, text, lineOf}
}

/** Checks the attributes that are declared, describes them to an editor, and lets all others pass. */
export function schemaOf(attributes: Fields['attributes']): StandardSchema<Attrs> {
  const entries = Object.entries(attributes)
  const properties = entries.map(([name, {values, required: _, ...rest}]) => [
    name,
    {type: 'string', ...rest, ...(values && {enum: values})}
  ])
  const required = entries.filter(([, one]) => one.required === 'true' && !one.default).map(([name]) => name)
  const describe = (): object => ({type: 'object', properties: Object.fromEntries(properties), required})
  const standard = {
    ...schema()['~standard'],
    jsonSchema: {input: describe, output: describe},
    validate(input: unknown) {
      const value = input as Attrs
      const issues = entries.flatMap(([name, {values}]) => {
        const given = value[name]
        if (given ? values?.includes(given) !== false : !required.includes(name)) return []
        const faults = [
          ...(given ? [] : ['it is required']),
          ...(values ? [`expected one of ${values.join(', ')}`] : [])
        ]
        return {path: [name], message: faults.join('; ')}
      })
      return issues.length > 0 ? {issues} : {value}
    }
  } as const
  return {'~standard': standard}
}

import type {Attrs, StandardSchema} from 'docara-tag-registry'

/** What an attribute is for, and the values that it takes if they are few. */
type Attribute = string | readonly [description: string, values: readonly string[]]

export const trueOrFalse: readonly string[] = ['true', 'false']

/**
 * A Standard Schema that describes attributes to an editor and lets all others pass. Only those named in `checked`
 * can be wrong: they must have one of their values or, if they list none, be present.
 * In a project of your own, zod's `looseObject` does the same.
 */
export function schema(attributes: Record<string, Attribute> = {}, ...checked: string[]): StandardSchema<Attrs> {
  const properties: Record<string, {type: 'string'; description: string; enum?: readonly string[]}> = {}
  for (const [key, attribute] of Object.entries({id: 'The target of a link.', class: 'More classes.', ...attributes})) {
    const [description, values] = [attribute].flat() as [string, (readonly string[])?]
    properties[key] = {type: 'string', description, ...(values && {enum: values})}
  }
  const required = checked.filter((key) => !properties[key]?.enum)
  const describe = (): object => ({type: 'object', properties, required})

  const standard = {
    version: 1,
    vendor: 'remark-docara-tags',
    jsonSchema: {input: describe, output: describe},
    validate(input: unknown) {
      const value = input as Attrs
      const issues = checked.flatMap((key) => {
        const {description = '', enum: values} = properties[key] ?? {}
        if (values ? value[key] === undefined || values.includes(`${value[key]}`) : value[key]) return []
        const expected = values ? `one of ${values.join(', ')}` : description.replace(/^The (.*)\.$/, 'the $1')
        return {path: [key], message: `expected ${expected}`}
      })
      return issues.length > 0 ? {issues} : {value}
    }
  } as const
  return {'~standard': standard}
}

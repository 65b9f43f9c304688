/** The part of the Standard Schema interface (standardschema.dev) that tags use. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
    readonly types?: {readonly input: unknown; readonly output: Output} | undefined
  }
}

export type SchemaResult<Output> =
  {readonly value: Output; readonly issues?: undefined} | {readonly issues: readonly SchemaIssue[]}

export interface SchemaIssue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | {readonly key: PropertyKey}> | undefined
}

/** The part of JSON Schema that describes attributes. */
export interface JsonSchema {
  readonly [keyword: string]: unknown
  readonly properties?: Readonly<Record<string, JsonSchema>>
}

interface WithJsonSchema {
  jsonSchema?: {input(options: object): JsonSchema}
}

const jsonSchemas = new WeakMap<StandardSchema, JsonSchema | undefined>()

/** What a tag's schema says of its input through Standard JSON Schema, if it has that and can be converted. */
export function attrsJsonSchema({attrsSchema}: {attrsSchema?: StandardSchema | undefined}): JsonSchema | undefined {
  if (attrsSchema && !jsonSchemas.has(attrsSchema)) jsonSchemas.set(attrsSchema, convert(attrsSchema))
  return attrsSchema && jsonSchemas.get(attrsSchema)
}

function convert(schema: StandardSchema): JsonSchema | undefined {
  // zod's, valibot's and arktype's ways to pass over a type that JSON lacks, such as a date.
  const libraryOptions = {unrepresentable: 'any', errorMode: 'ignore', fallback: ({base}: {base: object}) => base}
  try {
    return (schema['~standard'] as WithJsonSchema).jsonSchema?.input({target: 'draft-2020-12', libraryOptions})
  } catch {
    return undefined
  }
}

import {isRecord, type JsonSchema} from 'docara-tag-registry/internal'

/** `schema`, and each schema that it refers to or is made of through `keywords`. */
export function branchesOf(
  schema: unknown,
  root: JsonSchema,
  keywords: readonly string[] = ['allOf', 'anyOf', 'oneOf'],
  seen: Set<unknown> = new Set()
): JsonSchema[] {
  if (!isRecord(schema) || seen.has(schema)) return []
  seen.add(schema)
  const inner = [resolve(schema.$ref, root), ...keywords.flatMap((keyword) => listAt(schema, keyword))]
  return [schema, ...inner.flatMap((branch) => branchesOf(branch, root, keywords, seen))]
}

export function listAt(schema: JsonSchema, keyword: string): unknown[] {
  const list = schema[keyword]
  return Array.isArray(list) ? list : []
}

/** The text of a keyword whose value an author could write. */
export function textAt(schema: JsonSchema, keyword: string): string | undefined {
  return asText(schema[keyword])
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? `${value}` : undefined
}

function resolve(reference: unknown, root: JsonSchema): unknown {
  if (typeof reference !== 'string' || !reference.startsWith('#')) return undefined
  const steps = reference.split('/').slice(1)
  return steps.reduce<unknown>(
    (schema, step) => (isRecord(schema) ? schema[step.replaceAll('~1', '/').replaceAll('~0', '~')] : undefined),
    root
  )
}

import {
  type AnyTag,
  createRegistry,
  defineTag,
  type StandardSchema,
  type Tag,
  type TagSpec,
  type Tags,
  toSpec
} from 'docara-tag-registry'
import {isThenable} from 'docara-tag-registry/internal'
import {kinds} from '../kit/kinds.js'
import {withExtras} from './with-extras.js'

/** The same tags, whose callouts and badges have more kinds, each with its title: `withKinds(allTags, {success: 'Success'})`. */
export function withKinds(tags: Tags, titles: Readonly<Record<string, string>>): AnyTag[] {
  for (const [kind, title] of Object.entries(titles)) {
    if (/^[\p{Ll}\p{Lo}][\p{Ll}\p{Lo}\p{M}\d_-]*$/u.test(kind) && typeof title === 'string') continue
    throw new TypeError(
      `Invalid kind \`${kind}: ${JSON.stringify(title)}\`: expected a word in lower case, and its title`
    )
  }

  return createRegistry(tags)
    .getSpecs()
    .map((spec) => {
      if (!kinds.every((kind) => spec.kinds?.includes(kind))) return spec as Tag
      const extended = toSpec(withMoreKinds(spec, Object.keys(titles)))
      return withExtras(extended, JSON.stringify(titles), (extras) => ({
        ...extras,
        titles: {...titles, ...extras.titles}
      }))
    })
}

function withMoreKinds(spec: TagSpec, given: string[]): Tag {
  const {attrsFilter, attrsSchema} = spec
  const added = given.filter((kind) => !spec.kinds?.includes(kind))
  // The filter would read the marker again with the kinds that it knows, and take a new one for a word of the title.
  const filter: Tag['attrsFilter'] = (attrs, meta) =>
    attrsFilter?.(attrs, added.includes(attrs.kind ?? '') ? {...meta, attrStr: '', args: []} : meta) ?? attrs
  return defineTag({
    ...spec,
    kinds: [...(spec.kinds ?? []), ...added],
    ...(attrsFilter && {attrsFilter: Object.assign(filter, {toString: (): string => String(attrsFilter)})}),
    ...(attrsSchema && {attrsSchema: acceptingKinds(attrsSchema, added)})
  } as Tag)
}

/** The schema checks the other attributes beside a kind that it knows. */
function acceptingKinds({'~standard': standard}: StandardSchema, added: string[]): StandardSchema {
  const validate: typeof standard.validate = (input) => {
    const {kind} = Object(input)
    const result = standard.validate(added.includes(kind) ? {...Object(input), kind: kinds[0]} : input)
    if (isThenable(result)) return result
    if (!result.issues) return added.includes(kind) ? {value: {...Object(result.value), kind}} : result
    const isOfKind = ({path}: (typeof result.issues)[number]): boolean => path?.[0] === 'kind'
    return {
      issues: result.issues.map((issue) =>
        isOfKind(issue) ? {...issue, message: [issue.message, ...added].join(', ')} : issue
      )
    }
  }
  return {'~standard': {...standard, validate}}
}

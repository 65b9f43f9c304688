import {createRegistry, type TagRegistry, type Tags} from './registry.js'
import {isRecord, show} from './values.js'

/** The options that every stage takes. */
export interface ParseOptions {
  /** A list of tags, or a registry. */
  tags: Tags
  /**
   * Keep an author's event handlers, script URLs and any `tag`. Only for authors whom you trust.
   *
   * @default false
   */
  allowDangerousAttrs?: boolean | undefined
  /**
   * How deep tags may nest. A deeper one is a fatal message.
   *
   * @default 100
   */
  maxDepth?: number | undefined
}

/** Checked options. They are valid options themselves, so one stage can hand them to the next. */
export interface Settings {
  tags: TagRegistry
  allowDangerousAttrs: boolean
  maxDepth: number
}

/** Checks options and fills in their defaults. Throws, naming the option, on an invalid one. */
export function toSettings(options: Partial<ParseOptions> | null | undefined, defaultTags?: Tags): Settings {
  const given: Partial<ParseOptions> = options ?? {}
  if (!isRecord(options ?? {}))
    throw new TypeError(`Invalid options: expected an object like {tags}, got ${show(given)}`)

  const {
    tags = defaultTags,
    allowDangerousAttrs = false,
    maxDepth = 100,
    expand = false,
    ...rest
  }: typeof given & {expand?: unknown} = given
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined) {
    throw new TypeError(
      `Unknown option \`${unknown}\`: expected \`tags\`, \`allowDangerousAttrs\`, \`expand\` or \`maxDepth\``
    )
  }
  if (!tags) throw invalid('tags', 'a list of tags or a registry', tags)
  if (typeof allowDangerousAttrs !== 'boolean')
    throw invalid('allowDangerousAttrs', 'true or false', allowDangerousAttrs)
  // The main entry's own option, which its handlers may be given too.
  if (typeof expand !== 'boolean') throw invalid('expand', 'true or false', expand)
  if (!Number.isInteger(maxDepth) || maxDepth < 1) throw invalid('maxDepth', 'a whole number above 0', maxDepth)
  return {tags: createRegistry(tags), allowDangerousAttrs, maxDepth}
}

function invalid(option: string, expected: string, value: unknown): TypeError {
  return new TypeError(`Invalid option \`${option}\`: expected ${expected}, got ${show(value)}`)
}

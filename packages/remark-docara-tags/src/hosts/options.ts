import {isRecord, show, toSettings} from 'docara-tag-registry/internal'
import type {Options as RenderOptions} from '../render/index.js'
import {checkVariables} from '../reuse/options.js'

/** The options of `remark-docara-tags/auto`, and of the Next and Docusaurus entries. All are JSON. */
export interface Options extends Omit<RenderOptions, 'tags'> {
  /** Where the pipeline writes Markdown, run the tags' `expand` hooks. Where it renders, they always run. */
  expand?: boolean | undefined
  /** For /auto before remark-stringify: put plain Markdown in the place of each tag. */
  plain?: boolean | undefined
  /** Values for `!var` and `!if`, which win over the config's. */
  variables?: Readonly<Record<string, unknown>> | undefined
  /** Not read. A host that caches pages by its options, as Nuxt Content does, compiles them again when it changes. */
  cacheKey?: string | undefined
}

/** Throws at set-up, where the host still shows the line at fault. */
export function checkOptions(given: Readonly<Options> | null | undefined): Options {
  const options = given ?? {}
  if (!isRecord(options)) throw new TypeError(`Invalid options: expected an object, got ${show(given)}`)
  const {cacheKey: _, ...used} = options as Options & RenderOptions
  const {streaming = false, plain = false, variables, ...rest} = used
  if (rest.tags !== undefined) {
    throw new TypeError(
      'This entry has no option `tags`. List them in docara.config.ts, or pass them to remark-docara-tags/render'
    )
  }
  const unknown = Object.keys(rest).find(
    (name) => !['allowDangerousAttrs', 'expand', 'maxDepth', 'tags'].includes(name)
  )
  if (unknown) {
    throw new TypeError(
      `Unknown option \`${unknown}\`: expected \`allowDangerousAttrs\`, \`cacheKey\`, \`expand\`, \`maxDepth\`, \`plain\`, \`streaming\` or \`variables\``
    )
  }
  for (const [name, value] of Object.entries({streaming, plain})) {
    if (typeof value !== 'boolean')
      throw new TypeError(`Invalid option \`${name}\`: expected true or false, got ${show(value)}`)
  }
  checkVariables(variables)
  toSettings(rest, [])
  return used
}

import {existsSync} from 'node:fs'
import {join} from 'node:path'
import type {AnyTag} from 'remark-docara-tags'
import type {Problems} from '../problems.js'
import {type Bundle, bundle, codeExtensions, useBundle} from './bundle.js'
import type {SiteConfig} from './load.js'
import {evaluateConfig} from './written.js'

/** Where a tag comes from. Tags hold functions, so a worker is sent these and loads the tags itself. */
export type TagSource =
  {builtin: string} | {module: Bundle; name: string} | {config: Bundle; env: string; index: number}

export const tagFolder = 'helpers/CustomTags'

const builtinTypes = new Map([
  ['ExampleTag', 'example'],
  ['ListWrap', 'links'],
  ['Folders', 'folders'],
  ['ResponsiveTags', 'rtags']
])

function instanceOf(tag: unknown): AnyTag {
  return (typeof tag === 'function' ? Reflect.construct(tag, []) : tag) as AnyTag
}

export async function loadTag(source: TagSource): Promise<AnyTag> {
  if ('builtin' in source) {
    const {builtinTags} = await import('remark-docara-tags')
    return instanceOf(builtinTags.find((tag) => tag.type === source.builtin))
  }
  if ('config' in source) {
    const {tags} = await evaluateConfig(source.config, source.env)
    return instanceOf((tags as unknown[])[source.index])
  }
  return useBundle(source.module, (exports) => {
    const tag = exports.default ?? exports[source.name]
    if (!tag) throw new Error(`Export the tag as the default, or as "${source.name}".`)
    return instanceOf(tag)
  })
}

async function findByName(written: string, config: SiteConfig, problems: Problems): Promise<TagSource | undefined> {
  const name = written.split('\\').at(-1) ?? written
  const stem = join(config.source, tagFolder, name)
  const file = codeExtensions.map((extension) => stem + extension).find(existsSync)
  if (file) return {module: await bundle(file), name}
  const builtin = builtinTypes.get(name)
  if (builtin) return {builtin}
  const advice = existsSync(`${stem}.php`) ? `PHP is not run: port ${name}.php to` : 'Expected'
  const message = `The tag "${name}" was not found. ${advice} source/${tagFolder}/${name}.ts.`
  problems.warn(config.written.placeOf('tags', name), message)
  return undefined
}

/** Finds and checks the tags that the config lists. */
export async function resolveTags(config: SiteConfig, problems: Problems): Promise<TagSource[]> {
  const {written, env} = config
  const byType = new Map<string, TagSource>()
  for (const [index, item] of (config.tags ?? [...builtinTypes.keys()]).entries()) {
    const name = typeof item === 'string' ? item : undefined
    const source =
      name === undefined
        ? written.bundle && {config: written.bundle, env, index}
        : await findByName(name, config, problems).catch((error) => problems.caught(error, {file: config.root}))
    if (!source) continue
    try {
      // The plugin is slow to load, and its own tags need no check.
      const type =
        'builtin' in source ? source.builtin : (await import('remark-docara-tags')).toSpec(await loadTag(source)).type
      if (!byType.has(type)) byType.set(type, source)
      else
        problems.warn(
          written.placeOf('tags', name),
          `The tag type "${type}" is registered twice. The first one is used.`
        )
    } catch (error) {
      problems.caught(error, 'module' in source ? {file: source.module.file, line: 1} : written.placeOf('tags'))
    }
  }
  return [...byType.values()]
}

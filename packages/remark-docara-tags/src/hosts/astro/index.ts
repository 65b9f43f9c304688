import {fileURLToPath} from 'node:url'
import {type Settings, toSettings} from 'docara-tag-registry/internal'
import {findConfig} from '../../config/find.js'
import {loadConfig} from '../../config/load.js'
import type {Options as PluginOptions} from '../../plugin.js'
import {builtinTags} from '../../tags/builtin.js'
import {cacheKey, callerFile, hashOfAstroConfig} from './cache-key.js'
import type {AstroIntegration, MarkdownProcessor, SetupParameters} from './host.js'
import {checkMdx} from './mdx-check.js'
import {chooseProcessor, setupError} from './processor.js'
import {Reporter} from './record.js'
import {attachToSatteri} from './satteri/attach.js'
import type {Site} from './site.js'
import {attachToUnified, remarkSettings} from './unified.js'

export interface Options extends PluginOptions {
  /**
   * A list of tags, or a registry.
   *
   * @default those of the nearest `docara.config.*`, else `builtinTags`
   */
  tags?: PluginOptions['tags']
  /** `'satteri'` stays on Astro's default processor although `@astrojs/markdown-remark` is installed. */
  processor?: 'satteri' | undefined
}

/** The Astro integration: tags in `.md` and `.mdx`, their stylesheet and their warnings. */
export default function docaraTags(options?: Readonly<Options> | null): AstroIntegration {
  const [choice, given] = readOptions(options)
  const caller = options?.tags && callerFile(docaraTags)
  let site: Site | undefined
  let attachedTo: object | undefined

  function attach(processor: MarkdownProcessor, to: Site): void {
    if (processor.name === 'satteri') attachToSatteri(processor, to)
    else if (processor.name === 'unified') attachToUnified(processor, to)
    else {
      const advice = 'To use tags, remove `markdown.processor`, or set it to `satteri()` or `unified()`'
      throw setupError(`the \`${processor.name}\` Markdown processor takes no syntax extension. ${advice}`)
    }
    attachedTo = processor.options
  }

  function setUp(parameters: SetupParameters, settings: Settings, hash: string): void {
    const {config, logger, updateConfig, injectScript} = parameters
    const key = cacheKey(settings, hash)
    site = {settings, cacheKey: key, reporter: new Reporter(logger, config.cacheDir, key)}
    injectScript('page-ssr', "import 'remark-docara-tags/style.css'")
    const vite = {plugins: [checkMdx(site)]}
    if (!config.markdown.processor) {
      updateConfig({markdown: remarkSettings(site), vite})
      return
    }
    const processor = chooseProcessor(config.markdown.processor, config, choice)
    attach(processor, site)
    updateConfig({markdown: {processor}, vite})
  }

  async function setUpFromConfig(parameters: SetupParameters, file: string): Promise<void> {
    const {tags, files, warnings, hash} = await loadConfig(file)
    for (const read of files) parameters.addWatchFile(read)
    for (const {ruleId, reason, line} of warnings) {
      if (ruleId === 'missing-tag') parameters.logger.warn(`${file}:${line}: ${reason} [${ruleId}]`)
    }
    setUp(parameters, tags ? toSettings({...given, tags}) : given, hash)
  }

  return {
    name: 'remark-docara-tags',
    hooks: {
      'astro:config:setup'(parameters): void | Promise<void> {
        const root = fileURLToPath(parameters.config.root.href)
        if (options?.tags) return setUp(parameters, given, hashOfAstroConfig(root, caller))
        const file = findConfig(root)
        return file ? setUpFromConfig(parameters, file) : setUp(parameters, given, '')
      },

      'astro:config:done'({config: {markdown}}): void {
        // A later integration may have set another processor.
        if (site && markdown.processor && markdown.processor.options !== attachedTo) attach(markdown.processor, site)
      },

      'astro:build:done'(): void {
        site?.reporter.repeatForCachedPages()
      }
    }
  }
}

function readOptions(options: Readonly<Options> | null | undefined): [Options['processor'], Settings] {
  if (!options || !Object.hasOwn(options, 'processor')) return [undefined, toSettings(options, builtinTags)]
  const {processor, ...others} = options
  if (processor === undefined || processor === 'satteri') return [processor, toSettings(others, builtinTags)]
  throw new TypeError("Invalid `processor`: expected 'satteri'. For unified, set Astro’s `markdown.processor`")
}

import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isRecord, toSettings} from 'docara-tag-registry/internal'
import {findConfig} from '../../config/find.js'
import {configAt} from '../../project/page-config.js'
import type {ProjectOptions} from '../../project/project.js'
import type {Options as PluginOptions} from '../../render/main-plugin.js'
import {checkVariables} from '../../reuse/options.js'
import {builtinTags} from '../../tags/builtin.js'
import {cacheKey, callerFile, hashOfAstroConfig} from './cache-key.js'
import type {AstroIntegration, MarkdownProcessor, SetupParameters, Watcher} from './host.js'
import {checkMdx} from './mdx-check.js'
import {chooseProcessor, setupError} from './processor.js'
import {ReadRecord} from './record.js'
import {attachToSatteri} from './satteri/attach.js'
import {Site, type SiteOptions} from './site.js'
import {attachToUnified, remarkSettings} from './unified.js'

export interface Options extends PluginOptions {
  /**
   * A list of tags, or a registry.
   *
   * @default those of the `docara.config.*` nearest to each page, else `builtinTags`
   */
  tags?: PluginOptions['tags']
  /** Values for `!var` and `!if`, which win over the config's. */
  variables?: ProjectOptions['variables']
  /** `'satteri'` stays on Astro's default processor although `@astrojs/markdown-remark` is installed. */
  processor?: 'satteri' | undefined
}

const restartSignal = fileURLToPath(import.meta.url)

/** The Astro integration: tags in `.md` and `.mdx`, their stylesheet and their warnings. */
export default function docaraTags(options?: Readonly<Options> | null): AstroIntegration {
  const [choice, given] = readOptions(options)
  const caller = options?.tags && callerFile(docaraTags)
  let site: Site | undefined
  let attachedTo: object | undefined

  function attach(processor: MarkdownProcessor, to: Site, root: string): void {
    if (processor.name === 'satteri') attachToSatteri(processor, to, root)
    else if (processor.name === 'unified') attachToUnified(processor, to)
    else {
      const advice = 'To use tags, remove `markdown.processor`, or set it to `satteri()` or `unified()`'
      throw setupError(`the \`${processor.name}\` Markdown processor takes no syntax extension. ${advice}`)
    }
    attachedTo = processor.options
  }

  function setUp({config, updateConfig, injectScript}: SetupParameters, to: Site): void {
    injectScript('page-ssr', "import 'remark-docara-tags/style.css'")
    const vite = {plugins: [checkMdx(to)]}
    if (!config.markdown.processor) {
      updateConfig({markdown: remarkSettings(to), vite})
      return
    }
    const processor = chooseProcessor(config.markdown.processor, config, choice)
    attach(processor, to, config.root.href)
    updateConfig({markdown: {processor}, vite})
  }

  /** A broken config stops Astro at once, also if no page is rendered. */
  async function checkConfigs({addWatchFile}: SetupParameters, root: string, record: ReadRecord): Promise<void> {
    const file = findConfig(root)
    if (file) for (const read of (await configAt(file)).files) addWatchFile(read)
    await record.checkConfigs()
  }

  return {
    name: 'remark-docara-tags',
    hooks: {
      'astro:config:setup'(parameters): void | Promise<void> {
        const {config, command, logger} = parameters
        const root = fileURLToPath(config.root.href)
        // The dev server has a cache of its own.
        const name = command === 'dev' ? 'dev.jsonl' : 'build.jsonl'
        const recordFile = config.cacheDir && join(fileURLToPath(config.cacheDir.href), 'docara-tags', name)
        if (command === 'dev') parameters.addWatchFile(restartSignal)

        const record = new ReadRecord(recordFile, cacheKey(given, options?.tags ? hashOfAstroConfig(root, caller) : ''))
        const created = new Site(given, options?.tags ? undefined : root, record, logger)
        site = created
        if (options?.tags || !(findConfig(root) || record.hasConfigs)) return setUp(parameters, created)
        return checkConfigs(parameters, root, record).then(() => setUp(parameters, created))
      },

      'astro:config:done'({config: {markdown, root}}): void {
        // A later integration may have set another processor.
        if (site && markdown.processor && markdown.processor.options !== attachedTo)
          attach(markdown.processor, site, root.href)
      },

      'astro:server:setup'({server: {watcher}}): void {
        if (site) restartOnChange(site.record, watcher)
      },

      'astro:build:done'(): void {
        site?.repeatForCachedPages()
      }
    }
  }
}

/** Astro restarts when its watcher reports a file that was given to `addWatchFile`, and only takes those at set-up. */
function restartOnChange(record: ReadRecord, watcher: Watcher): void {
  watcher.add(record.files)
  record.onNewFile = (path) => watcher.add(path)
  watcher.on('all', (_, path) => record.hasChanged(path) && watcher.emit('change', restartSignal))
}

function readOptions(options: Readonly<Options> | null | undefined): [Options['processor'], SiteOptions] {
  if (!isRecord(options)) return [undefined, toSettings(options, builtinTags)]
  const {processor, variables, ...others}: Options = options
  checkVariables(variables)
  if (processor === undefined || processor === 'satteri')
    return [processor, {...toSettings(others, builtinTags), variables}]
  throw new TypeError("Invalid `processor`: expected 'satteri'. For unified, set Astro’s `markdown.processor`")
}

import {type Settings, toSettings} from 'docara-tag-registry/internal'
import {builtinTags} from '../builtin/index.js'
import {docaraTagHandlers} from '../handlers.js'
import {type Options, remarkDocaraTags} from '../plugin.js'
import type {AstroIntegration, MarkdownProcessor, RemarkSettings} from './host.js'
import {replaceProcessor, setupError} from './processor.js'
import {remarkReport, withLocatedErrors} from './report.js'

/** The Astro integration: tags in `.md` and `.mdx`, their stylesheet and their warnings. */
export default function docaraTags(options?: Readonly<Options> | null): AstroIntegration {
  const settings = toSettings(options, builtinTags)
  const plugin = [remarkDocaraTags, settings]
  const {customTag, customTagInline} = docaraTagHandlers(settings)
  const handlers = {customTag: withLocatedErrors(customTag), customTagInline: withLocatedErrors(customTagInline)}

  return {
    name: 'remark-docara-tags',
    hooks: {
      'astro:config:setup'({config, logger, updateConfig, injectScript}): void {
        injectScript('page-ssr', "import 'remark-docara-tags/style.css'")
        const report = {warn: (message: string) => logger.warn(message), cacheKey: cacheKey(settings)}
        const remarkPlugins = [plugin, [remarkReport, report]]

        const current = config.markdown.processor
        if (!current) {
          updateConfig({markdown: {remarkPlugins, remarkRehype: {handlers}}})
          return
        }

        const processor = current.name === 'unified' ? current : replaceProcessor(current, config)
        const remark = processor.options as RemarkSettings
        remark.remarkPlugins.push(...remarkPlugins)
        remark.remarkRehype.handlers = {...handlers, ...remark.remarkRehype.handlers}
        updateConfig({markdown: {processor}})
      },

      'astro:config:done'({config: {markdown}}): void {
        if (markdown.processor && !hasPlugin(markdown.processor, plugin)) {
          throw setupError('a later integration replaced `markdown.processor`. Put `docaraTags()` after that one')
        }
      }
    }
  }
}

function hasPlugin({options}: MarkdownProcessor, plugin: unknown): boolean {
  return (options as Partial<RemarkSettings>).remarkPlugins?.includes(plugin) ?? false
}

/** Astro renders cached collection pages again when the JSON of its config changes, which hides functions. */
function cacheKey({tags}: Settings): string {
  return JSON.stringify(tags.getSpecs(), (key, value: unknown) => {
    if (key === 'attrsSchema') return undefined
    return typeof value === 'function' || value instanceof RegExp ? String(value) : value
  })
}

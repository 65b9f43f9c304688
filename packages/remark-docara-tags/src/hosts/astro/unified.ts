import type {Root} from 'mdast'
import type {Handler} from 'mdast-util-to-hast'
import type {Processor, Transformer} from 'unified'
import {configUsedBy} from '../../project/page-config.js'
import {noConfig} from '../../project/project.js'
import {handleTag} from '../../render/handlers.js'
import {attachHost} from '../attach.js'
import {isComponent} from '../components.js'
import {located} from '../report.js'
import {mapComponent} from './components.js'
import type {MarkdownProcessor} from './host.js'
import {setupError} from './processor.js'
import type {Site} from './site.js'

type Handlers = Record<string, Handler | undefined>

interface RemarkSettings {
  remarkPlugins: unknown[]
  remarkRehype: {handlers?: Handlers}
}

/** What adds the site's tags to a unified pipeline, in the form of Astro 5's `markdown`. */
export function remarkSettings(site: Site): RemarkSettings {
  const handler = handlerFor(site)
  const handlers = {customTag: handler, customTagInline: handler}
  // Astro renders cached pages again when the JSON of its config changes.
  return {remarkPlugins: [remarkAstro, [remarkKeepHandlers, site.record.key]], remarkRehype: {handlers}}

  function remarkAstro(this: Processor): Transformer<Root> {
    return attachHost(this, {
      configFor: (page) => site.configFor(page),
      afterStep: (page) => site.afterStep(page),
      projectOf: (config) => site.projectOf(config),
      treatmentFor: () => ({expands: true, renders: false, streaming: false})
    })
  }

  /** `mdx({remarkRehype})` and `markdown.remarkRehype` replace the options that held the handlers. */
  function remarkKeepHandlers(this: Processor): void {
    let hasHandlers = false
    for (const attacher of this.attachers) {
      const options: {handlers?: Handlers} = Object(attacher[1])
      const isRemarkRehype = 'passThrough' in options && 'allowDangerousHtml' in options
      if (isRemarkRehype) attacher[1] = {...options, handlers: {...handlers, ...options.handlers}}
      hasHandlers ||= isRemarkRehype || Boolean(options.handlers?.customTag)
    }
    if (!hasHandlers)
      throw setupError('it finds no remark-rehype in Astro’s pipeline. See remark-docara-tags/docs/astro.md#versions')
  }
}

export function attachToUnified({options}: MarkdownProcessor, site: Site): void {
  const {remarkPlugins, remarkRehype} = remarkSettings(site)
  const own = options as RemarkSettings
  if (!Array.isArray(own.remarkPlugins) || !own.remarkRehype) {
    throw setupError(
      'this version of Astro’s unified processor takes no plugins. See remark-docara-tags/docs/astro.md#versions'
    )
  }
  own.remarkPlugins.push(...remarkPlugins)
  own.remarkRehype.handlers = {...remarkRehype.handlers, ...own.remarkRehype.handlers}
}

function handlerFor(site: Site): Handler {
  return (state, node) => {
    const {file} = state.options
    try {
      const result = handleTag(state, node, site.projectOf(file ? configUsedBy(file) : noConfig).settings.tags)
      return [result]
        .flat()
        .map((child) =>
          file && child.type === 'element' && isComponent(child.tagName)
            ? mapComponent(child, file, node.type === 'customTag')
            : child
        )
    } catch (error) {
      throw located(error, file)
    }
  }
}

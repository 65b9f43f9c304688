import type {Handler} from 'mdast-util-to-hast'
import type {Processor, Transformer} from 'unified'
import {docaraTagHandlers} from '../../handlers.js'
import {remarkDocaraTags} from '../../plugin.js'
import {isComponent} from '../components.js'
import {mapComponent} from './components.js'
import type {MarkdownProcessor} from './host.js'
import {locateErrors} from './record.js'
import type {Site} from './site.js'

type Handlers = Record<string, Handler | undefined>

interface RemarkSettings {
  remarkPlugins: unknown[]
  remarkRehype: {handlers?: Handlers}
}

/** What adds the site's tags to a unified pipeline, in the form of Astro 5's `markdown`. */
export function remarkSettings(site: Site): RemarkSettings {
  const {customTag, customTagInline} = docaraTagHandlers(site.settings)
  const handlers = {customTag: forAstro(customTag), customTagInline: forAstro(customTagInline)}
  return {
    remarkPlugins: [
      [remarkDocaraTags, site.settings],
      [remarkAstro, site.cacheKey]
    ],
    remarkRehype: {handlers}
  }

  function remarkAstro(this: Processor): void {
    const {parser} = this
    if (parser) this.parser = (document, file) => locateErrors(file, () => parser(document, file))
    // `mdx({remarkRehype})` and `markdown.remarkRehype` replace the options that held the handlers.
    for (const attacher of this.attachers) {
      const options: {handlers?: Handlers} = Object(attacher[1])
      if ('passThrough' in options && 'allowDangerousHtml' in options) {
        attacher[1] = {...options, handlers: {...handlers, ...options.handlers}}
      }
    }
    // Last, so that it follows the handlers, which add messages too.
    this.attachers.push([(): Transformer => (_, file) => void site.reporter.report(file)])
  }
}

export function attachToUnified({options}: MarkdownProcessor, site: Site): void {
  const {remarkPlugins, remarkRehype} = remarkSettings(site)
  const own = options as RemarkSettings
  own.remarkPlugins.push(...remarkPlugins)
  own.remarkRehype.handlers = {...remarkRehype.handlers, ...own.remarkRehype.handlers}
}

function forAstro(handler: Handler): Handler {
  return (state, node, parent) => {
    const {file} = state.options
    const result = locateErrors(file, () => handler(state, node, parent))
    if (!file || !result) return result
    const mapped = [result]
      .flat()
      .map((one) =>
        one.type === 'element' && isComponent(one.tagName) ? mapComponent(one, file, node.type === 'customTag') : one
      )
    return Array.isArray(result) ? mapped : mapped[0]
  }
}

import {type AstroConfig, type MarkdownProcessor, nodeModule} from './host.js'

const peer = '@astrojs/markdown-remark'
const setUnified = `set \`markdown.processor\` to \`unified({…})\` from \`${peer}\``

interface SatteriOptions {
  mdastPlugins?: unknown[]
  hastPlugins?: unknown[]
  features?: Record<string, unknown>
}

/** A unified processor in place of Astro's default one, which takes no syntax extension. Throws if that loses anything. */
export function replaceProcessor(current: MarkdownProcessor, config: AstroConfig): MarkdownProcessor {
  if (current.name !== 'satteri') {
    throw setupError(`the \`${current.name}\` Markdown processor takes no syntax extension. To use tags, ${setUnified}`)
  }

  const {mdastPlugins = [], hastPlugins = [], features = {}}: SatteriOptions = current.options
  const names = config.integrations.map(({name}) => name)
  if (names.slice(0, names.indexOf('remark-docara-tags')).includes('@astrojs/starlight')) {
    throw setupError(
      'it would discard Starlight’s Markdown plugins. Put `docaraTags()` before `starlight()` in `integrations`'
    )
  }
  if (mdastPlugins.length + hastPlugins.length > 0) {
    const advice = `Put \`docaraTags()\` first in \`integrations\`; if the plugins are your own, ${setUnified} with remark ones`
    throw setupError(`it needs unified, which would discard the Sätteri plugins that are already set. ${advice}`)
  }

  const {gfm, smartPunctuation, ...others} = features
  const shared = Object.entries({gfm, smartPunctuation}).filter(([, value]) => typeof value === 'object')
  const lost = [...shared, ...Object.entries(others)].filter(([, value]) => value).map(([name]) => `\`${name}\``)
  if (lost.length > 0) {
    throw setupError(
      `it needs unified, which would discard the Sätteri settings ${lost.join(', ')}. Instead, ${setUnified}`
    )
  }
  return loadUnified(config)({gfm, smartypants: smartPunctuation})
}

// From the site's folder: it is the site's dependency, and Vite has closed its loader by the time that hooks run.
function loadUnified({root}: AstroConfig): (options: object) => MarkdownProcessor {
  try {
    const loaded = nodeModule('module')?.createRequire(root.href)(peer)
    return (loaded as {unified(options: object): MarkdownProcessor}).unified
  } catch (cause) {
    throw setupError(`it needs the package \`${peer}\`. Run \`npm install ${peer}\``, cause)
  }
}

export function setupError(reason: string, cause?: unknown): Error {
  return new Error(`remark-docara-tags cannot be set up: ${reason}`, {cause})
}

import {createRequire} from 'node:module'
import type {AstroConfig, MarkdownProcessor} from './host.js'

interface SatteriOptions {
  mdastPlugins?: unknown[]
  hastPlugins?: unknown[]
  features?: Record<string, unknown>
}

type Unified = (options: object) => MarkdownProcessor

/**
 * The site's own processor, but for one case: a Sätteri that nothing has set up gives way to unified where that is
 * installed. Such a site may count on it, with remark plugins in `mdx()` or from a later integration.
 */
export function chooseProcessor(
  current: MarkdownProcessor,
  config: AstroConfig,
  choice: 'satteri' | undefined
): MarkdownProcessor {
  if (choice && current.name === 'unified') {
    const causes = '`markdown.processor`, `markdown.remarkPlugins`, `markdown.rehypePlugins` or `markdown.remarkRehype`'
    throw setupError(`\`processor\` is 'satteri', but ${causes} has put the site on unified. Remove one of the two`)
  }
  if (choice || current.name !== 'satteri') return current

  const {mdastPlugins = [], hastPlugins = [], features = {}}: SatteriOptions = current.options
  const {gfm, smartPunctuation, ...others} = features
  const names = config.integrations.map(({name}) => name)
  const isSetUp =
    names.slice(0, names.indexOf('remark-docara-tags')).includes('@astrojs/starlight') ||
    mdastPlugins.length + hastPlugins.length > 0 ||
    [gfm, smartPunctuation].some((value) => value && typeof value === 'object') ||
    Object.values(others).some(Boolean)
  return (isSetUp ? undefined : loadUnified(config)?.({gfm, smartypants: smartPunctuation})) ?? current
}

// From the site's folder: it is the site's dependency, and Vite has closed its loader by the time that hooks run.
function loadUnified({root}: AstroConfig): Unified | undefined {
  const require = createRequire(root.href)
  try {
    require.resolve('@astrojs/markdown-remark')
  } catch {
    return undefined
  }
  return (require('@astrojs/markdown-remark') as {unified: Unified}).unified
}

export function setupError(reason: string): Error {
  return new Error(`remark-docara-tags cannot be set up: ${reason}`)
}

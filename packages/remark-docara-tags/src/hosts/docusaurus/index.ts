import type {Options} from '../options.js'
import {wrapConfig} from '../wrap-config.js'
import type {ParseFrontMatter, SiteConfig} from './host.js'
import native from './native.cjs'

export type {Options}

/** A site's config, or the promise or function that gives it, with tags in all its Markdown and MDX. */
export default function withDocaraTags<Config extends object>(
  config: Config,
  options?: Readonly<Options> | null
): Config {
  return wrapConfig(config, (site: SiteConfig) => {
    const {plugins = [], markdown = {}} = site
    const plugin = async (): Promise<object> => (await native.importSite()).sitePlugin(options)
    const parseFrontMatter: ParseFrontMatter = async (page) => {
      const parsed = await (markdown.parseFrontMatter ?? page.defaultParseFrontMatter)(page)
      return (await native.importSite()).withPlainContent(parsed, page.filePath, options)
    }
    return {...site, plugins: [...plugins, plugin], markdown: {...markdown, parseFrontMatter}}
  })
}

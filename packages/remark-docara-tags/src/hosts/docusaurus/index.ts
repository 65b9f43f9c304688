import type {Options} from '../options.js'
import type {LoadContext, ParseFrontMatter, SiteConfig} from './host.js'
import native from './native.cjs'

export type {Options}

/** A site's config, or the promise or function that gives it, with tags in all its Markdown and MDX. */
export default function withDocaraTags<Config extends object>(
  config: Config,
  options?: Readonly<Options> | null
): Config {
  if (typeof config === 'function') {
    const create = config as () => object | Promise<object>
    return (async () => withDocaraTags(await create(), options)) as Config
  }
  if (config instanceof Promise) return config.then((loaded: object) => withDocaraTags(loaded, options)) as Config
  if (Object(config) !== config) {
    throw new TypeError('withDocaraTags takes the site’s config: `export default withDocaraTags({title: …})`')
  }

  const {plugins = [], markdown = {}}: SiteConfig = config
  const plugin = async (context: LoadContext): Promise<object> =>
    (await native.importSite()).sitePlugin(context, options)
  const parseFrontMatter: ParseFrontMatter = async (page) => {
    const parsed = await (markdown.parseFrontMatter ?? page.defaultParseFrontMatter)(page)
    return (await native.importSite()).withPlainContent(parsed, page.filePath, options)
  }
  return {...config, plugins: [...plugins, plugin], markdown: {...markdown, parseFrontMatter}}
}

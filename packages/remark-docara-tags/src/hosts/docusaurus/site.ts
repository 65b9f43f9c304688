import {createRequire} from 'node:module'
import {checkOptions, type Options} from '../options.js'
import type {BundlerPlugin, SitePlugin} from './host.js'
import {rulesWithTags} from './rules.js'

export {withPlainContent} from './plain-content.js'

/** The Docusaurus plugin: the stylesheet, and tags wherever the bundler compiles Markdown. */
export function sitePlugin(given?: Readonly<Options> | null): SitePlugin {
  const options = checkOptions(given)
  // A bundler plugin sees the rules of all Docusaurus plugins, those that come after this one too.
  const apply: BundlerPlugin['apply'] = ({options: {module}}) => {
    module.rules = rulesWithTags(module.rules, options)
  }
  return {
    name: 'remark-docara-tags',
    getClientModules: () => [createRequire(import.meta.url).resolve('remark-docara-tags/style.css')],
    configureWebpack: () => ({plugins: [{apply}]})
  }
}

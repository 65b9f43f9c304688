import {createRequire} from 'node:module'
import {join} from 'node:path'
import {Ledger} from '../auto/ledger.js'
import {checkOptions, type Options} from '../options.js'
import type {BundlerPlugin, LoadContext, SitePlugin} from './host.js'
import {rulesWithTags} from './rules.js'

export {withPlainContent} from './plain-content.js'

// Docusaurus makes its plugins anew for each language, and at each reload.
const started = new Set<string>()

/** The Docusaurus plugin: the stylesheet, and tags wherever the bundler compiles Markdown. */
export async function sitePlugin(context: LoadContext, given?: Readonly<Options> | null): Promise<SitePlugin> {
  const options = checkOptions(given)
  const isDev = process.env.NODE_ENV === 'development'
  const ledger = new Ledger(join(context.generatedFilesDir, 'docara-tags', isDev ? 'dev' : 'build'))
  await ledger.load()

  function start(): void {
    ledger.refresh(options)
    if (started.has(ledger.folder)) return
    started.add(ledger.folder)
    ledger.replay()
    if (isDev) ledger.watch(() => ledger.refresh(options))
  }

  return {
    name: 'remark-docara-tags',
    getClientModules: () => [createRequire(import.meta.url).resolve('remark-docara-tags/style.css')],
    configureWebpack() {
      start()
      // A bundler plugin sees the rules of all Docusaurus plugins, those that come after this one too.
      const apply: BundlerPlugin['apply'] = ({options: {module}}) => {
        module.rules = rulesWithTags(module.rules, options, ledger)
      }
      return {plugins: [{apply}]}
    }
  }
}

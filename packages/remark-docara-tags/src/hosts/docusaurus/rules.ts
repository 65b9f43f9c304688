// Docs, blog, pages and partials each have a rule with Docusaurus's MDX loader, whichever preset or plugin made it.
import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {attach} from '../attach.js'
import type {Ledger} from '../auto/ledger.js'
import type {Memory} from '../auto/memory.js'
import type {Options} from '../options.js'
import {recmaAssets} from './assets.js'
import {rehypeUnshield, remarkShield} from './elements.js'
import type {Loader, Rule} from './host.js'

const keyLoader = fileURLToPath(new URL('key-loader.cjs', import.meta.url))

/** `rules` with tags in each MDX loader. Copies, as the server's and the browser's bundlers share some rules. */
export function rulesWithTags(rules: Rule[], options: Options, ledger: Ledger): Rule[] {
  let isFound = false

  function convert(rule: Rule): Rule {
    if (rule?.oneOf) return {...rule, oneOf: rule.oneOf.map(convert)}
    if (!Array.isArray(rule?.use) || !rule.use.some(isMdxLoader)) return rule
    isFound = true

    const {use: _, ...conditions} = rule
    const loaders: unknown[] = rule.use
    const use = (memory: Memory | undefined): unknown[] => [
      {loader: keyLoader, options: {keyFile: ledger.keyFile}},
      ...loaders.map((loader) => (isMdxLoader(loader) ? withTags(loader, options, memory) : loader))
    ]
    // A blog's list shows a post up to its `truncate` mark, which may stand in a tag. The whole post has the warnings.
    return {...conditions, oneOf: [{resourceQuery: /[?&]truncated=/, use: use(undefined)}, {use: use(ledger)}]}
  }

  const converted = rules.map(convert)
  if (!isFound) throw new Error('remark-docara-tags finds no MDX loader in this site. It needs Docusaurus 3')
  return converted
}

function isMdxLoader(item: unknown): item is Loader {
  return /@docusaurus[\\/]mdx-loader\b/.test((item as Partial<Loader> | undefined)?.loader ?? '')
}

function withTags(loader: Loader, options: Options, memory: Memory | undefined): Loader {
  function remarkTags(this: Processor): Transformer<Root> {
    return attach(this, options, memory)
  }

  // The loader makes its processors again when it has none.
  const {processors: _, ...own} = loader.options ?? {}
  return {
    ...loader,
    options: {
      ...own,
      // Before Docusaurus's own plugins, which then find the headings, links and images in what was rendered.
      beforeDefaultRemarkPlugins: [...(own.beforeDefaultRemarkPlugins ?? []), remarkTags, remarkShield],
      beforeDefaultRehypePlugins: [rehypeUnshield, ...(own.beforeDefaultRehypePlugins ?? [])],
      recmaPlugins: [recmaAssets, ...(own.recmaPlugins ?? [])]
    }
  }
}

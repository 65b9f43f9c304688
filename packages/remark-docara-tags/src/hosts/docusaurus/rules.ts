// Docs, blog, pages and partials each have a rule with Docusaurus's MDX loader, whichever preset or plugin made it.
import {createRequire} from 'node:module'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {attempt} from '../../core/attempt.js'
import {attachAuto} from '../attach-auto.js'
import {type Printer, tellBundler, webpackLoaderFor} from '../bundler.js'
import type {Options} from '../options.js'
import {recmaAssets} from './assets.js'
import {rehypeUnshield, remarkShield} from './elements.js'
import type {Loader, Rule} from './host.js'

/** `rules` with tags in each MDX loader. Copies, as the server's and the browser's bundlers share some rules. */
export function rulesWithTags(rules: Rule[], options: Options): Rule[] {
  let isFound = false

  function convert(rule: Rule): Rule {
    if (rule?.oneOf) return {...rule, oneOf: rule.oneOf.map(convert)}
    if (!Array.isArray(rule?.use) || !rule.use.some(isMdxLoader)) return rule
    isFound = true

    const {use: _, ...conditions} = rule
    const loaders: unknown[] = rule.use
    const use = (printer: Printer): unknown[] =>
      loaders.flatMap((loader) =>
        isMdxLoader(loader) ? [webpackLoaderFor(printer, options), withTags(loader, options, printer)] : [loader]
      )
    // A blog's list shows a post up to its `truncate` mark, which may stand in a tag. The whole post has the warnings.
    return {...conditions, oneOf: [{resourceQuery: /[?&]truncated=/, use: use('nobody')}, {use: use('plugin')}]}
  }

  const converted = rules.map(convert)
  if (!isFound) throw new Error('remark-docara-tags finds no MDX loader in this site. It needs Docusaurus 3')
  return converted
}

function isMdxLoader(item: unknown): item is Loader {
  return /@docusaurus[\\/]mdx-loader\b/.test((item as Partial<Loader> | undefined)?.loader ?? '')
}

function withTags(loader: Loader, options: Options, printer: Printer): Loader {
  function remarkTags(this: Processor): Transformer<Root> {
    return attachAuto(this, options, (page) => tellBundler(page, printer))
  }

  /** Docusaurus rewrites older syntax in a page's text, such as `{#id}` and `:::tip Title`. A part needs the same. */
  function remarkPreprocessParts(this: Processor): undefined {
    const {parser} = this
    if (!parser) return
    this.parser = (text, file) => {
      if (!file.path) file.value = preprocess(text, loader)
      return parser(file.path ? text : String(file), file)
    }
  }

  // The loader makes its processors again when it has none. Our loader fails a page on which the plugin has not run.
  const {processors: _, ...own} = loader.options ?? {}
  return {
    ...loader,
    options: {
      ...own,
      // Before Docusaurus's own plugins, which then find the headings, links and images in what was rendered.
      beforeDefaultRemarkPlugins: [
        ...(own.beforeDefaultRemarkPlugins ?? []),
        remarkPreprocessParts,
        remarkTags,
        remarkShield
      ],
      beforeDefaultRehypePlugins: [rehypeUnshield, ...(own.beforeDefaultRehypePlugins ?? [])],
      recmaPlugins: [recmaAssets, ...(own.recmaPlugins ?? [])]
    }
  }
}

function preprocess(fileContent: string, {loader, options = {}}: Loader): string {
  const {default: run} = attempt(() => createRequire(loader)('./preprocessor.js')) ?? {}
  if (!run)
    throw new Error(
      'remark-docara-tags cannot parse a part with this version of Docusaurus. See remark-docara-tags/docs/hosts.md'
    )
  // The site's own preprocessor is for whole pages.
  const markdownConfig = {...Object(options.markdownConfig), preprocessor: undefined}
  return run({fileContent, filePath: '', markdownConfig, admonitions: options.admonitions})
}

import type {Root} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import type {Plugin} from 'unified'
import type {Syntax} from './gfm.js'

interface Extensions {
  micromarkExtensions?: Options['extensions']
  fromMarkdownExtensions?: Options['mdastExtensions']
}

/**
 * remark-parse with more syntaxes, on mdast-util-from-markdown 2.0. Version 2.1 copies an object for each token in a way
 * that is slow on Node 20, which makes all of a page's rendering a fifth slower.
 */
export const parseWith: Plugin<[Syntax[]], string, Root> = function (syntaxes) {
  this.parser = (text): Root => {
    const {micromarkExtensions, fromMarkdownExtensions} = this.data() as Extensions
    return fromMarkdown(text, {
      extensions: [...syntaxes.map(({tokens}) => tokens), ...(micromarkExtensions ?? [])],
      mdastExtensions: [...syntaxes.map(({tree}) => tree), ...(fromMarkdownExtensions ?? [])]
    })
  }
}

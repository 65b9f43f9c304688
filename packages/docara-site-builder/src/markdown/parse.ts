import {lineAt} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import type {Plugin} from 'unified'
import {maxNesting} from '../limits.js'
import {attributeLines} from './attribute-syntax.js'
import {gfm} from './gfm.js'
import {checkSigns, checkTree, createGuard} from './guards.js'
import {fromLargeMarkdown} from './large-page.js'

interface Extensions {
  micromarkExtensions?: Options['extensions']
  fromMarkdownExtensions?: Options['mdastExtensions']
}

const manyLines = 400

/** Whether a text has enough markup to pass a limit, so that the many plain pages need no watching. */
function mayPassLimits(text: string): boolean {
  return (text.match(/[<>*_~[\]`$|+-]|\d[.)]/g)?.length ?? 0) > maxNesting
}

/**
 * remark-parse with more syntaxes, on mdast-util-from-markdown 2.0. Version 2.1 copies an object for each token in a way
 * that is slow on Node 20, which makes all of a page's rendering a fifth slower.
 */
export const parsePage: Plugin<[maxPageSize: number], string, Root> = function (maxPageSize) {
  this.parser = (text): Root => {
    const {micromarkExtensions, fromMarkdownExtensions} = this.data() as Extensions
    checkSigns(text, maxPageSize)
    const syntaxes = [...gfm, attributeLines].filter(({sign}) => sign.test(text))
    const own = syntaxes.map(({tokens}) => (typeof tokens === 'function' ? tokens(text) : tokens))
    const extensions = [...own, ...(micromarkExtensions ?? [])]
    const mdastExtensions = [...syntaxes.map(({tree}) => tree), ...(fromMarkdownExtensions ?? [])]
    const isLarge = lineAt(text, text.length) > manyLines
    if (isLarge || mayPassLimits(text)) {
      extensions.push(createGuard(text))
      mdastExtensions.unshift({transforms: [(tree: Root) => checkTree(tree, maxPageSize)]})
    }
    return (isLarge ? fromLargeMarkdown : fromMarkdown)(text, {extensions, mdastExtensions})
  }
}

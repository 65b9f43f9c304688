import {type ParseOptions, toSettings} from 'docara-tag-registry/internal'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {Builder} from './builder.js'
import {findingsByTree, noFindings} from './findings.js'

declare module 'mdast-util-from-markdown' {
  interface CompileData {
    docaraTags?: Builder
  }
}

/** Creates the mdast-util-from-markdown extension that turns tag tokens into nodes. */
export function docaraTagsFromMarkdown(options: ParseOptions): Extension {
  const settings = toSettings(options)

  return {
    enter: {docaraTag: enterTag, docaraTagInline: enterTag, docaraTagLoose: addLoose},
    exit: {docaraTag: exitTag, docaraTagInline: exitTag, docaraTagRaw: addRawLine, docaraTagClose: addClose},
    // A page without tags may still hold near misses.
    transforms: [(tree): undefined => void findingsByTree.set(tree, noFindings(settings.tags))]
  }

  function builderOf({data, config}: CompileContext): Builder {
    if (data.docaraTags) return data.docaraTags

    const builder = new Builder(settings)
    data.docaraTags = builder
    // Added now, it runs last, on the tree that the caller gets.
    config.transforms.push((tree) => builder.finish(tree))
    return builder
  }

  function enterTag(this: CompileContext, token: Token): void {
    builderOf(this).enterTag(this, token)
  }

  function addRawLine(this: CompileContext, token: Token): void {
    builderOf(this).addRawLine(this, token)
  }

  function addClose(this: CompileContext, token: Token): void {
    builderOf(this).addClose(this, token)
  }

  function exitTag(this: CompileContext, token: Token): void {
    builderOf(this).exitTag(this, token)
  }

  function addLoose(this: CompileContext, token: Token): void {
    builderOf(this).addLoose(token.docaraLoose)
  }
}

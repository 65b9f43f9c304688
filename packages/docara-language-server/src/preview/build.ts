// Runs the build's own plugins on a page, up to the point where it would become hast.
/// <reference types="remark-parse" />
import {messageOf} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {isTag} from 'mdast-util-docara-tags/internal'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {LoadedConfig} from 'remark-docara-tags/config'
import {anyMarker, pageStateOf, pluginsOf, projectOf} from 'remark-docara-tags/internal-editor'
import remarkRender from 'remark-docara-tags/render'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {commonNodes, commonSyntax} from '../page/parse.js'
import {pluginSyntax, type Syntax} from '../page/plugin-syntax.js'
import {guarded} from './guard.js'
import {noteWritten, type PreviewNode} from './written.js'

export interface Built {
  /** None if the page has no tags, or has failed. */
  tree?: Root | undefined
  error?: string | undefined
  /** The files that the page read, or looked for. */
  reads: string[]
}

/** It gives a promise only where a tag's hook does. */
export type Build = (text: string, path: string | undefined) => Built | Promise<Built>

export function createBuild(config?: LoadedConfig): Build {
  const project = projectOf(config, {adapt: (specs) => specs.map(guarded)})
  const processor = unified()
    .use(notingParser, pluginSyntax(config?.config.remarkPlugins))
    .use(pluginsOf(project, remarkRender))

  return (text, path) => {
    // Only a project's own tag can have a marker of another shape.
    if (!config?.tags && !/![a-z]/i.test(text)) return {reads: []}
    const file = new VFile({value: text, ...(path && {path})})
    const finish = (error: unknown, tree?: Root): Built => ({
      ...(error ? {error: messageOf(error)} : {tree}),
      reads: [...pageStateOf(file).reads.keys()]
    })
    try {
      const tree = processor.parse(file) as Root
      if (!holdsTag(tree) && !(project.reuse && anyMarker.test(text))) return {reads: []}
      let built: Built | undefined
      const later = new Promise<Built>((resolve) => {
        processor.run(tree, file, (error) => {
          built = finish(error, tree)
          resolve(built)
        })
      })
      return built ?? later
    } catch (error) {
      return finish(error)
    }
  }
}

/** Parses the page and each of its parts. */
function notingParser(this: Processor, {micromarkExtensions, fromMarkdownExtensions}: Syntax): undefined {
  this.parser = (source) => {
    const tree = fromMarkdown(source, {
      extensions: [...commonSyntax, ...(this.data('micromarkExtensions') ?? []), ...(micromarkExtensions ?? [])],
      mdastExtensions: [
        ...commonNodes,
        ...(this.data('fromMarkdownExtensions') ?? []),
        ...(fromMarkdownExtensions ?? [])
      ]
    })
    noteWritten(tree, source.replace(/^\uFEFF/, ''))
    return tree
  }
}

function holdsTag(node: PreviewNode): boolean {
  return isTag(node) || (node.children ?? []).some(holdsTag)
}

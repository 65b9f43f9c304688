import {fileURLToPath} from 'node:url'
import {mayHoldMarkers} from 'mdast-util-docara-tags/internal'
import {VFile} from 'vfile'
import type {AnyNode} from '../../../core/nodes.js'
import {type Pending, then} from '../../../core/pending.js'
import {located} from '../../report.js'
import type {MarkdownProcessor} from '../host.js'
import type {Site} from '../site.js'
import {DraftedPage} from './drafted-page.js'
import {partParser} from './parts.js'

interface Shared {
  gfm?: boolean
  smartypants?: unknown
}

interface Renderers {
  createRenderer(shared: Shared): Promise<{render(content: string, options?: {fileURL?: URL}): Promise<unknown>}>
  createMdxRenderer?(
    shared: Shared,
    mdx: unknown
  ): Promise<{process(content: string, path: string, frontmatter: unknown): Promise<unknown>}>
}

/** A page that waits for Sätteri's tree. */
interface Task {
  page: DraftedPage
  render(root: AnyNode): Pending<AnyNode>
}

type Run = (text: string) => Promise<unknown>

const unknownVersion =
  'This version of Sätteri cannot render tags. Update Astro, or set `markdown.processor` to `unified()` from `@astrojs/markdown-remark`'

// Registered, as a restarted dev server may attach a fresh copy of this module to the same processor.
const attached = Symbol.for('remark-docara-tags.satteri')

interface Satteri extends MarkdownProcessor, Renderers {
  options: {
    mdastPlugins: unknown[]
    features: {gfm?: unknown; definitionList?: boolean}
    [attached]?: Renderers & {plugin: unknown}
  }
}

/**
 * Makes Sätteri render the site's tags. A page without a marker passes untouched. Sätteri's plugins see the elements
 * that the tags have rendered, and find the placeholders in `ctx.source`.
 */
export function attachToSatteri(host: MarkdownProcessor, site: Site, root: string): void {
  const processor = host as Satteri
  const {options} = processor
  if (!processor.createRenderer || !Array.isArray(options.mdastPlugins)) throw new Error(unknownVersion)
  const pagesByDraft = new Map<string, Task[]>()

  function factory({source}: {source?: string} = {}): object | false {
    const task = pagesByDraft.get(source ?? '')?.find(({page}) => !page.isTaken)
    if (!task) return false
    task.page.isTaken = true
    const before = (root: AnyNode, context: {replaceNode(node: AnyNode, by: AnyNode): void}): Pending<void> =>
      then(task.render(root), (tree) => {
        if (task.page.changesTree) context.replaceNode(root, tree)
      })
    return {name: 'remark-docara-tags', options: {position: true}, before}
  }
  // Astro renders cached pages again when the JSON of its config changes.
  const plugin = Object.assign(factory, {toJSON: (): string => site.record.key})

  async function compile(
    content: string,
    path: string | undefined,
    shared: Shared & {mdx: boolean},
    run: Run
  ): Promise<unknown> {
    const file = new VFile({value: content, ...(path && {path})})
    const {gfm = shared.gfm, definitionList} = options.features
    const dialect = {mdx: shared.mdx, gfm: gfm !== false, definitionList: definitionList === true}
    try {
      const {settings, reuse} = site.projectOf(await site.configFor(file))
      if (!mayHoldMarkers(content, settings.tags)) return await run(content)
      const features = {gfm: dialect.gfm, smartPunctuation: shared.smartypants !== false, ...options.features}
      const page = new DraftedPage(file, settings, dialect)
      const render: Task['render'] = (tree) => page.render(tree, partParser(settings, dialect, features, root), reuse)
      return await runDrafts({page, render}, run)
    } catch (error) {
      throw located(error, file)
    } finally {
      site.afterStep(file)
    }
  }

  async function runDrafts(task: Task, run: Run): Promise<unknown> {
    const {page} = task
    while (page.isOfInterest) {
      const {text} = page.draft
      pagesByDraft.set(text, [...(pagesByDraft.get(text) ?? []), task])
      page.isTaken = false
      try {
        const result = await run(text)
        if (!page.isDone && page.changesTree) throw new Error(unknownVersion)
        return result
      } catch (error) {
        if (!page.recoverFrom(error)) throw error
      } finally {
        const others = pagesByDraft.get(text)?.filter((other) => other !== task) ?? []
        if (others.length > 0) pagesByDraft.set(text, others)
        else pagesByDraft.delete(text)
      }
    }
    return run(String(page.file))
  }

  const {createRenderer, createMdxRenderer} = options[attached] ?? processor
  // No other plugin may see the placeholders.
  const goFirst = (): void => {
    const others = options.mdastPlugins.filter((other) => other !== (options[attached]?.plugin ?? plugin))
    options.mdastPlugins.splice(0, Infinity, plugin, ...others)
  }
  goFirst()
  options[attached] = {createRenderer, ...(createMdxRenderer && {createMdxRenderer}), plugin}

  processor.createRenderer = async (shared) => {
    goFirst()
    const renderer = await createRenderer.call(processor, shared)
    return {
      ...renderer,
      render(content, page) {
        const path = page?.fileURL?.protocol === 'file:' ? fileURLToPath(page.fileURL) : undefined
        return compile(content, path, {...shared, mdx: false}, (text) => renderer.render(text, page))
      }
    }
  }

  if (!createMdxRenderer) return
  processor.createMdxRenderer = async (shared, mdx) => {
    goFirst()
    const renderer = await createMdxRenderer.call(processor, shared, mdx)
    return {
      ...renderer,
      process(content, path, frontmatter) {
        return compile(content, path, {...shared, mdx: true}, (text) => renderer.process(text, path, frontmatter))
      }
    }
  }
}

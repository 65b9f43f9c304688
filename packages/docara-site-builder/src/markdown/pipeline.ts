// Turns a page's text into a document.

import {messageOf} from 'docara-tag-registry/internal'
import type {Root as HtmlRoot} from 'hast'
import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {type AnyTag, builtinTags, type CustomTagNode, docaraTagHandlers} from 'remark-docara-tags'
import type {LoadedConfig} from 'remark-docara-tags/config'
import {
  filledFrontMatter,
  pageStateOf,
  placeInFiles,
  pluginsOf,
  projectOf,
  sourcesOf
} from 'remark-docara-tags/internal'
import {digestOf} from 'remark-docara-tags/internal-files'
import {allTags, callout, withTitles} from 'remark-docara-tags/tags'
import remarkRehype, {type Options} from 'remark-rehype'
import {type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import type {Config} from '../config/types.js'
import {InputError, type Problem, Problems} from '../problems.js'
import {splitFrontMatter} from '../read/front-matter.js'
import {alertType, applyAlerts} from './alerts.js'
import {attributeLines} from './attribute-syntax.js'
import {applyAttributes, applyHtmlAttributes} from './attributes.js'
import {type Document, emptyDocument, type Job} from './document.js'
import {extract} from './extract.js'
import {footnoteOptions} from './footnotes.js'
import {reportForeignSyntax} from './foreign-syntax.js'
import {listItem} from './list-item.js'
import {parsePage} from './parse.js'
import {parseRawHtml} from './raw-html.js'
import {reportReuseOff} from './reuse-off.js'

export interface PipelineOptions {
  code: LoadedConfig | undefined
  /** Whether the site lists its tags. If not, it has all of the plugin's, after any that its own files override. */
  listsTags: boolean
  /** Whether its plugins have passed the config's checks. */
  hasPlugins: boolean
  maxPageSize: number
  llms?: boolean
}

type Pipeline = (markdown: VFile, document: Document) => Promise<string>

function createPipeline(
  options: PipelineOptions,
  shipped: readonly AnyTag[],
  {footnotes, backToReference, ...titles}: Job['titles']
): Pipeline {
  const {code, hasPlugins, maxPageSize, llms} = options
  const {remarkPlugins, rehypePlugins}: Config = ((hasPlugins && code?.config) || {}) as Config
  const project = projectOf(code, {tags: [], adapt: (own) => withTitles([...own, ...shipped], titles)})
  const {customTag} = docaraTagHandlers({tags: withTitles([callout], titles)})
  const handlers = {
    ...docaraTagHandlers(project.settings),
    listItem,
    [alertType]: (...[state, node, parent]: Parameters<typeof customTag>) =>
      customTag(state, {...(node as CustomTagNode), type: 'customTag'}, parent)
  } as Options['handlers']

  const processor = unified()
    .use(parsePage, maxPageSize)
    .use(pluginsOf(project, remarkDocaraTags, {expand: true}))
    .use(parseAttributes)
    .use(remarkPlugins ?? [])
    // The site's own plugins for these have had their turn.
    .use(() => (tree: Root, file: VFile) => {
      applyAlerts(tree, file)
      reportForeignSyntax(tree, file)
      if (!project.reuse) reportReuseOff(tree, String(file), file)
    })
    .use(remarkRehype, {handlers, allowDangerousHtml: true, ...footnoteOptions(footnotes, backToReference)})
    .use(() => async (tree: HtmlRoot, file: VFile) => {
      const parsed = await parseRawHtml(tree, file)
      if (parsed !== tree && sourcesOf(file).some((source) => attributeLines.sign.test(source)))
        applyHtmlAttributes(parsed)
      return parsed
    })
    .use(rehypePlugins ?? [])
    .use(rehypeStringify, {allowDangerousHtml: true})

  return async (markdown, document) => {
    const parsed = processor.parse(markdown)
    const addCopy = llms && (await import('./page-copy.js')).startCopy(processor, parsed, markdown)
    const tree = await processor.run(parsed, markdown)
    if (addCopy) await addCopy(document)
    extract(tree, document, markdown)
    return processor.stringify(tree)
  }
}

/** A step of parsing, so that each part gets it too. */
function parseAttributes(this: Processor): undefined {
  const {parser} = this
  this.parser = (text, file) => {
    const tree = parser?.(text, file) as Root
    if (attributeLines.sign.test(text)) applyAttributes(tree, text)
    return tree
  }
}

function severityOf(fatal: boolean | null | undefined): Problem['severity'] {
  return fatal ? 'error' : fatal === false ? 'warning' : 'info'
}

function isSound({problems}: Document): boolean {
  return problems.every(({severity}) => severity === 'info')
}

/** Makes the function that renders a page. It reports mistakes and never throws. */
export function createPageRenderer(options: PipelineOptions): (job: Job) => Promise<Document> {
  const pipelines = new Map<string, Pipeline>()

  async function render({text, path, titles}: Job, shipped: readonly AnyTag[]): Promise<Document> {
    const problems = new Problems()
    const {frontMatter, body, bodyLine} = splitFrontMatter(text, '', problems)
    const document = emptyDocument(frontMatter)
    // Blank lines in place of the front matter keep every position true.
    const markdown = new VFile({value: '\n'.repeat(bodyLine - 1) + body, path, data: {matter: frontMatter.data}})
    pageStateOf(markdown).fillsFrontMatter = true
    try {
      const key = JSON.stringify([shipped.length, titles])
      const pipeline = pipelines.get(key) ?? createPipeline(options, shipped, titles)
      pipelines.set(key, pipeline)
      document.html = await pipeline(markdown, document)
      if (/!(?:var\[|endif)/.test(text.slice(0, text.length - body.length))) {
        const {data, lines} = frontMatter
        for (const [name, value] of Object.entries(data)) data[name] = filledFrontMatter(value, markdown, lines[name])
      }
    } catch (error) {
      const {line = bodyLine} = error instanceof InputError ? error.place : (Object(error) as {line?: number})
      // A message that is on the file is reported with the others.
      if (!markdown.messages.some((message) => message === error)) problems.error({file: '', line}, messageOf(error))
    }
    for (const {file = '', line, reason, fatal} of markdown.messages) {
      problems.add({file: file === path ? '' : file, line, severity: severityOf(fatal), message: reason})
    }
    document.problems = problems.list()
    for (const link of document.links) link.part = placeInFiles(markdown, link.line)
    document.reads = [...pageStateOf(markdown).reads].map(([file, bytes]) => [file, digestOf(file, bytes)])
    return document
  }

  return async (job) => {
    const document = await render(job, options.listsTags ? [] : allTags)
    const mayBeProse = job.text.includes('!') && document.problems.some(({severity}) => severity === 'warning')
    if (options.listsTags || !mayBeProse) return document
    // On a site that has not asked for that tag, prose such as "!steps follow" stays text.
    const plain = await render(job, builtinTags)
    if (!isSound(plain)) return document
    const doubts = document.problems.map(({file, line, message}) => ({
      severity: 'info' as const,
      file,
      line,
      message: `Left as text, with this page's other ready-made tags: ${message}`
    }))
    return {...plain, problems: doubts}
  }
}

import rehypeStringify from 'rehype-stringify'
import type {AnyTag} from 'remark-docara-tags'
import remarkDocaraTags, {docaraTagHandlers} from 'remark-docara-tags'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {messageOf, Problems} from '../problems.js'
import {splitFrontMatter} from '../read/front-matter.js'
import {attributeLines} from './attribute-syntax.js'
import {applyAttributes, applyHtmlAttributes} from './attributes.js'
import {type Document, emptyDocument} from './document.js'
import {extract} from './extract.js'
import {gfm, type Syntax} from './gfm.js'
import {parseWith} from './parse.js'
import {parseRawHtml} from './raw-html.js'

type ToHtml = (markdown: VFile, document: Document) => Promise<string>

function createPipeline(tags: AnyTag[], syntaxes: Syntax[]): ToHtml {
  const processor = unified()
    .use(parseWith, syntaxes)
    .use(remarkDocaraTags, {tags})
    .use(remarkRehype, {handlers: docaraTagHandlers({tags}), allowDangerousHtml: true})
    .use(rehypeStringify)

  return async (markdown, document) => {
    const markdownTree = processor.parse(markdown)
    const hasAttributes = syntaxes.includes(attributeLines)
    if (hasAttributes) applyAttributes(markdownTree, String(markdown))
    const htmlTree = await parseRawHtml(processor.runSync(markdownTree, markdown), markdown)
    if (hasAttributes && String(markdown).includes('<')) applyHtmlAttributes(htmlTree)
    extract(htmlTree, document)
    return processor.stringify(htmlTree)
  }
}

/** Makes the function that turns a page's text into a document. It reports mistakes and never throws. */
export function createRenderer(tags: AnyTag[]): (text: string) => Promise<Document> {
  const pipelines = new Map<string, ToHtml>()

  return async (text) => {
    const problems = new Problems()
    const {frontMatter, body, bodyLine} = splitFrontMatter(text, '', problems)
    const syntaxes = [...gfm, attributeLines].filter(({sign}) => sign.test(body))
    const key = syntaxes.map(({sign}) => sign.source).join()
    const pipeline = pipelines.get(key) ?? createPipeline(tags, syntaxes)
    pipelines.set(key, pipeline)

    const document = emptyDocument(frontMatter)
    // Blank lines in place of the front matter keep every position true.
    const markdown = new VFile('\n'.repeat(bodyLine - 1) + body)
    try {
      document.html = await pipeline(markdown, document)
    } catch (error) {
      problems.error({file: '', line: (error as {line?: number} | undefined)?.line ?? bodyLine}, messageOf(error))
    }
    for (const {line, reason, fatal} of markdown.messages) {
      problems.add({file: '', line, severity: fatal ? 'error' : 'warning', message: reason})
    }
    document.problems = problems.list().map(({file: _, ...problem}) => problem)
    return document
  }
}

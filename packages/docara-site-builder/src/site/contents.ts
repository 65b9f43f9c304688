import type {SiteConfig} from '../config/load.js'
import {emptyDocument} from '../markdown/document.js'
import {type ContentTools, emptyContent, type PendingContent, readSource, startContents} from '../markdown/documents.js'
import type {Problems} from '../problems.js'
import {splitFrontMatter} from '../read/front-matter.js'
import {createPage, languageOf, type Page, withoutExtension} from './pages.js'

/** A page that may still be with a worker. Its promise never rejects. */
export interface PendingPage {
  language?: string
  /** Changes with its path, its text and the tags. */
  key: string
  page: Promise<Page>
}

/** A page that is a template has front matter, but no content until it is rendered. */
function templateContent(file: string, problems: Problems): PendingContent {
  const {text = '', digest = ''} = problems.attempt({file}, () => readSource(file)) ?? {}
  return {key: digest, content: emptyContent(emptyDocument(splitFrontMatter(text, file, problems).frontMatter), digest)}
}

/** Starts to load the pages at these paths in `source`. */
export function startPages(paths: string[], config: SiteConfig, tools: ContentTools): PendingPage[] {
  const {problems} = tools
  const fileOf = (path: string): string => `${config.source}/${path}`
  const markdown = startContents(paths.filter((path) => !path.endsWith('.edge')).map(fileOf), tools)
  const stems = new Set(paths.map(withoutExtension))

  async function finish(path: string, pending: PendingContent): Promise<Page> {
    const file = fileOf(path)
    const content = await Promise.resolve(pending.content).catch((error) => problems.caught(error, {file}))
    for (const problem of content?.problems ?? []) problems.add({...problem, file})
    return createPage(path, content ?? emptyContent(), stems, config, problems)
  }

  return paths.map((path) => {
    const pending = markdown.get(fileOf(path)) ?? templateContent(fileOf(path), problems)
    return {language: languageOf(path, config), key: path + pending.key, page: finish(path, pending)}
  })
}

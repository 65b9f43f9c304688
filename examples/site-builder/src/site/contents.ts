import type {SiteConfig} from '../config/load.js'
import {emptyDocument} from '../markdown/document.js'
import {type Content, type ContentTools, emptyContent, readSource, startContents} from '../markdown/documents.js'
import type {Problems} from '../problems.js'
import {splitFrontMatter} from '../read/front-matter.js'
import {createPages, languageOf, type Page} from './pages.js'

/** A page that is a template has front matter, but no content until it is rendered. */
function templateContent(file: string, problems: Problems): Content {
  const source = problems.attempt({file}, () => readSource(file))
  return emptyContent(emptyDocument(splitFrontMatter(source?.text ?? '', file, problems).frontMatter), source?.digest)
}

/** Loads the pages at these paths in `source`. Calls `onLanguage` as soon as all the pages of a language are ready. */
export async function loadPages(
  paths: string[],
  config: SiteConfig,
  tools: ContentTools,
  onLanguage: (code: string, pages: Page[]) => void
): Promise<Page[]> {
  const {problems} = tools
  const fileOf = (path: string): string => `${config.source}/${path}`
  const markdown = startContents(paths.filter((path) => !path.endsWith('.edge')).map(fileOf), tools)

  async function load(path: string): Promise<[string, Content]> {
    const file = fileOf(path)
    const content = await Promise.resolve(markdown.get(file)).catch((error) => problems.caught(error, {file}))
    for (const problem of content?.problems ?? []) problems.add({...problem, file})
    return [path, content ?? templateContent(file, problems)]
  }

  const codes = paths.map((path) => languageOf(path, config))
  const groups = [...new Set(codes)].map(async (code) => {
    const contents = await Promise.all(paths.filter((_, index) => codes[index] === code).map(load))
    const pages = createPages(new Map(contents), config, problems)
    if (code !== undefined) onLanguage(code, pages)
    return pages
  })
  return (await Promise.all(groups)).flat()
}

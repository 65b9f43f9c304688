import type {SiteConfig} from '../config/load.js'
import {emptyDocument} from '../markdown/document.js'
import {type Content, type ContentTools, emptyContent, loadContents, readSource} from '../markdown/documents.js'
import type {Problems} from '../problems.js'
import {splitFrontMatter} from '../read/front-matter.js'

/** A page that is a template has front matter, but no content until it is rendered. */
function templateContent(file: string, problems: Problems): Content {
  const source = problems.attempt({file}, () => readSource(file))
  return emptyContent(emptyDocument(splitFrontMatter(source?.text ?? '', file, problems).frontMatter), source?.digest)
}

/** Each page's content, by its path in `source`. */
export async function readContents(
  paths: string[],
  {source}: SiteConfig,
  tools: ContentTools
): Promise<Map<string, Content>> {
  const fileOf = (path: string): string => `${source}/${path}`
  const markdown = await loadContents(paths.filter((path) => !path.endsWith('.edge')).map(fileOf), tools)
  return new Map(
    paths.map((path) => [path, markdown.get(fileOf(path)) ?? templateContent(fileOf(path), tools.problems)])
  )
}

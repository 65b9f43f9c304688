// Starts to load a site's pages.
import {itemsOf} from '../collections/items.js'
import {collectionOf} from '../collections/membership.js'
import {filesToWatch} from '../config/site-code.js'
import {type ContentTools, emptyContent, type PendingContent, readSource, startContents} from '../markdown/content.js'
import {emptyDocument} from '../markdown/document.js'
import {splitFrontMatter} from '../read/front-matter.js'
import {reportUnreadMarkers} from '../read/unread-markers.js'
import {toText} from '../read/values.js'
import {titlesOf} from './labels.js'
import type {LanguageFolder} from './languages.js'
import {createPage, type SitePage, withoutExtension} from './pages.js'

/** A file that may still be with a worker. Its promises never reject. */
export interface PendingPage {
  /** The language whose search index takes it. */
  indexedIn?: string | undefined
  /** Changes with its path, its text and the site's code. */
  key: string | Promise<string>
  /** The first stands for the file; see `role`. */
  pages: Promise<SitePage[]>
}

/** A page that is a template has front matter, but no content until it is rendered. */
function templateContent(file: string, {config, problems}: ContentTools): PendingContent & {extendsItself: boolean} {
  const {text = '', digest = ''} = problems.attempt({file}, () => readSource(file, config)) ?? {}
  const {frontMatter} = splitFrontMatter(text, file, problems)
  for (const [name, value] of Object.entries(frontMatter.data))
    reportUnreadMarkers(value, {file, line: frontMatter.lines[name]}, problems)
  const content = emptyContent(emptyDocument(frontMatter), digest)
  return {key: digest, content, extendsItself: /@extends\b/.test(text)}
}

/** `paths` are relative to `source`. */
export function startPages(paths: string[], languages: LanguageFolder[], tools: ContentTools): PendingPage[] {
  const {config, problems} = tools
  const titles = new Map(languages.map(({code, labels}) => [code, titlesOf(code, labels)]))
  const stems = new Set(paths.map(withoutExtension))
  const files = paths.map((sourcePath) => {
    const collection = collectionOf(sourcePath, config)
    const language = collection?.language ?? toText(collection?.settings.language) ?? languages[0]?.code ?? 'en'
    if (!titles.has(language)) titles.set(language, titlesOf(language, new Map()))
    return {sourcePath, file: `${config.source}/${sourcePath}`, collection, language}
  })
  const markdown = files.filter(({file}) => !file.endsWith('.edge'))
  const contents = startContents(new Map(markdown.map(({file, language}) => [file, titles.get(language) ?? {}])), tools)

  return files.map(({sourcePath, file, collection, language}) => {
    const pending = contents.get(file) ?? templateContent(file, tools)
    const pages = Promise.resolve(pending.content)
      .catch((error) => problems.caught(error, {file}) ?? emptyContent())
      .then((content) => {
        for (const problem of content.problems) problems.add({...problem, file: problem.file || file})
        for (const [read] of content.reads) filesToWatch.add(read)
        const page = createPage({sourcePath, language, content}, stems, config, problems)
        return itemsOf(page, 'extendsItself' in pending && pending.extendsItself === true, config, problems)
      })
    // A collection's functions may go by anything, such as the clock.
    const isAdjusted = Object.keys(collection?.settings ?? {}).length > 0
    const prefix = isAdjusted ? pages.then(([page]) => `${page?.role}${page?.path}`) : sourcePath
    const isKnown = typeof prefix === 'string' && typeof pending.key === 'string'
    const key = isKnown ? `${prefix}${pending.key}` : Promise.all([prefix, pending.key]).then((both) => both.join(''))
    return {indexedIn: collection && language, key, pages}
  })
}

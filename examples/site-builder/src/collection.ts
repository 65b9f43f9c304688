// Each folder in `docs` is a language, and its Markdown files are a collection.
import {readdirSync, readFileSync} from 'node:fs'
import {join, sep} from 'node:path'
import {VFile} from 'vfile'
import {matter} from 'vfile-matter'

export interface Page {
  file: VFile
  /** `guide/install.md` in `en` is `/en/guide/install/`, and `guide/index.md` is `/en/guide/`. */
  url: string
  title: string
  order: number
}

export interface Collection {
  language: string
  pages: Page[]
  /** The other files, such as images, relative to the language's folder. */
  assets: string[]
}

export function readCollections(docs: string): Collection[] {
  const languages = readdirSync(docs, {withFileTypes: true}).filter((entry) => entry.isDirectory())
  return languages.map(({name: language}) => {
    const folder = join(docs, language)
    const files = readdirSync(folder, {recursive: true, withFileTypes: true})
      .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
      .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
      .sort()
    const pages = files.filter((name) => name.endsWith('.md')).map((name) => readPage(folder, language, name))
    return {language, pages, assets: files.filter((name) => !name.endsWith('.md'))}
  })
}

function readPage(folder: string, language: string, name: string): Page {
  const file = new VFile({path: join(folder, name), value: readFileSync(join(folder, name), 'utf8')})
  try {
    matter(file)
  } catch (error) {
    file.message(`The front matter is ignored: ${(error as Error).message}`, {line: 1, column: 1})
  }
  const {title, order = Infinity}: {title?: unknown; order?: unknown} = Object(file.data.matter)
  const parts = [language, ...name.slice(0, -'.md'.length).split(sep)]
  if (parts.at(-1) === 'index') parts.pop()
  const url = `/${parts.map(encodeURIComponent).join('/')}/`
  return {file, url, title: String(title ?? parts.at(-1)), order: Number(order)}
}

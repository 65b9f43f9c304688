import {mkdirSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {type Language, Prose} from './prose.js'

const languages: Language[] = ['en', 'ru']
const foldersInCategory = 9
const pagesInFolder = 10

export interface GeneratedSite {
  pages: number
  bytes: number
  /** The page that the benchmark edits, and its file in the output. */
  edited: {source: string; output: string}
}

export function write(file: string, text: string): void {
  mkdirSync(dirname(file), {recursive: true})
  writeFileSync(file, text)
}

function page(prose: Prose, title: string, isRich: boolean, neighbour: string): string {
  const blocks = [`---\ntitle: ${title}\n---`, `# ${title}`, prose.paragraph(), `[${prose.words(2)}](${neighbour})`]
  for (let section = 0; section < 2; section++) {
    blocks.push(`## ${prose.title()}`, prose.paragraph(), isRich ? prose.code() : prose.list(), prose.paragraph())
  }
  if (prose.below(4) === 0) blocks.push(`[${prose.words(2)}](https://example.com/${prose.word('en')})`)
  if (isRich) blocks.push(prose.table(), `!example .${prose.word('en')}\n${prose.paragraph()}\n!endexample`)
  return `${blocks.join('\n\n')}\n`
}

function settings(menu: [key: string, label: string][]): string {
  return `<?php\nreturn [\n  'menu' => [\n${menu.map(([key, label]) => `    '${key}' => '${label}',\n`).join('')}  ],\n];\n`
}

/** Writes a Docara site of two languages and 180 pages a category. */
export function generateSite(root: string, categories: number): GeneratedSite {
  let pages = 0
  let bytes = 0

  /** Writes a folder with its settings, and returns its title. */
  function folder(path: string, language: Language, levels: [prefix: string, count: number][]): string {
    const [[prefix, count] = ['', 0], ...deeper] = levels
    const menu = Array.from({length: count}, (_, index): [string, string] => {
      const key = `${prefix}-${index}`
      if (deeper.length > 0) return [key, folder(join(path, key), language, deeper)]
      const prose = new Prose(language, pages++)
      const title = prose.title()
      const text = page(prose, title, index % 2 === 0, `${prefix}-${(index + 1) % count}.md`)
      write(join(path, `${key}.md`), text)
      bytes += Buffer.byteLength(text)
      return [key, title]
    })
    write(join(path, '.settings.php'), settings(menu))
    return new Prose(language, -pages - levels.length).title()
  }

  for (const language of languages) {
    folder(join(root, 'source/docs', language), language, [
      ['category', categories],
      ['folder', foldersInCategory],
      ['page', pagesInFolder]
    ])
  }
  write(join(root, 'config.php'), "<?php\nreturn ['siteName' => 'Benchmark', 'category' => true];\n")
  const edited = 'en/category-2/folder-4/page-4'
  return {pages, bytes, edited: {source: join(root, `source/docs/${edited}.md`), output: `${edited}/index.html`}}
}

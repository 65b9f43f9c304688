// `docara-tags plain`. It holds one page at a time.
import {basename, dirname, relative} from 'node:path'
import remarkStringify from 'remark-stringify'
import type {VFile} from 'vfile'
import {attempt} from '../core/attempt.js'
import {pageStateOf} from '../core/page-state.js'
import {realPath} from '../files/paths.js'
import {type LlmsLink, llmsText} from '../plain/llms.js'
import {remarkPlainDocaraTags} from '../plain/plugin.js'
import {pluginsOf} from '../project/project.js'
import {tagFileAt} from '../reuse/tag-files.js'
import {type FoundPage, findPages, markdownExtension} from './find-pages.js'
import {Findings} from './findings.js'
import {asReport, counted, hasColours} from './formats.js'
import {indexOf} from './llms-index.js'
import {OutFolder} from './out-folder.js'
import {hasPartName, includedAmong} from './parts.js'
import {isDraft, matterOf, toPlainPage} from './plain-page.js'
import {Processors, readPage} from './processors.js'
import {WrongCall} from './usage.js'

export interface PlainOptions {
  out?: string | undefined
  base?: string | undefined
  llms?: boolean | undefined
  variables: Record<string, string>
}

/** Gives the exit status. */
export async function plain(paths: string[], {out, llms, variables, ...options}: PlainOptions): Promise<number> {
  if (paths.length === 0) throw new WrongCall('Name a page or a folder')
  if (options.base !== undefined && !(/^https?:\/\//i.test(options.base) && URL.canParse(options.base)))
    throw new WrongCall(`\`--base\` takes a URL such as https://example.com/docs, not \`${options.base}\``)
  const base = options.base?.replace(/\/*$/, '/')
  const folder = out === undefined ? undefined : new OutFolder(out, paths)
  const found = findPages(paths).filter(({path, isNamed}) => isNamed || !folder?.isEarlierCopy(path))
  const isOnePage = found.length === 1 && found[0]?.isNamed === true
  if (!folder && (llms || !isOnePage) && found.length > 0)
    throw new WrongCall('Only one page can be printed. Name a folder to write to with `--out`')

  const findings = new Findings()
  const processors = new Processors(
    {variables},
    (project) => [...pluginsOf(project, remarkPlainDocaraTags), remarkStringify],
    findings
  )
  const pages = isOnePage ? found : await withoutParts(found, processors)
  if (pages.length === 0) throw new WrongCall(`There is no page in ${paths.join(', ')}`)
  const sources = new Set(found.map(({path}) => realPath(path)))
  const copies = copyNamesOf(pages, folder, sources)
  const copyPaths = new Map(Array.from(copies, ([name, {path}]) => [path, folder?.pathOf(name) ?? path]))

  const links = new Map<string, LlmsLink>()
  const parts = new Set(found.map(({path}) => path).filter((path) => !copyPaths.has(path)))
  const labels = new Map<string, number>()
  const counts = {written: 0, drafts: 0}
  for (const [name, {path, isNamed}] of copies) {
    let page: VFile | undefined
    try {
      page = readPage(path)
      if (!isNamed && isDraft(page)) {
        counts.drafts++
        continue
      }
      const tools = await processors.for(page)
      if (!isNamed && tagFileAt(path, tools.project.settings.tags)) continue
      const {markdown, forLlms} = await toPlainPage(page, tools, {
        name,
        base,
        isAmongCopies: !isOnePage,
        parts,
        move: folder && isNamed && !base ? {folder: dirname(folder.pathOf(name)), copies: copyPaths} : undefined
      })
      for (const read of pageStateOf(page).reads.keys()) sources.add(read)
      if (folder && sources.has(realPath(folder.pathOf(name)))) throw new Error(overSource(folder.pathOf(name)))
      if (folder) folder.write(name, markdown)
      else process.stdout.write(markdown)
      counts.written++
      if (!llms) continue
      const {link, entry} = forLlms(labels)
      // A piece of a text would keep all of it in memory.
      links.set(name, structuredClone(link))
      folder?.write('llms-full.txt', entry)
    } catch (error) {
      findings.addFailure(error, path, page)
    } finally {
      if (page) findings.addPage(page)
    }
  }
  if (llms) folder?.write('llms.txt', llmsText(indexOf(links, paths[0] ?? '.')))
  if (!isOnePage) folder?.finish()

  const report = asReport(findings.list(), hasColours(process.stderr))
  if (report) console.error(report)
  const leftOut = [counted(found.length - pages.length, 'part'), counted(counts.drafts, 'draft')].filter(
    (text) => !text.startsWith('0')
  )
  if (folder)
    console.log(
      `Wrote ${counted(counts.written, 'page')} to ${out}${leftOut.length > 0 ? `, and left out ${leftOut.join(' and ')}` : ''}.`
    )
  return findings.count('error') > 0 ? 1 : 0
}

/** An included file that has a title in its front matter is a page too. */
async function withoutParts(found: FoundPage[], processors: Processors): Promise<FoundPage[]> {
  const included = await includedAmong(found, processors)
  const isPart = (page: FoundPage): boolean =>
    hasPartName(page) || (included.has(page.path) && !attempt(() => matterOf(readPage(page.path), 'title')))
  return found.filter((page) => page.isNamed || !isPart(page))
}

/** The pages by the names of their copies. Throws before anything is written, if a copy has no place of its own. */
function copyNamesOf(pages: FoundPage[], folder: OutFolder | undefined, sources: Set<string>): Map<string, FoundPage> {
  const copies = new Map<string, FoundPage>()
  for (const page of pages) {
    const name = copyNameOf(page)
    const other = copies.get(name)
    if (other)
      throw new WrongCall(
        `${relative('.', other.path)} and ${relative('.', page.path)} would both be written to ${name}`
      )
    if (folder && sources.has(realPath(folder.pathOf(name)))) throw new WrongCall(overSource(folder.pathOf(name)))
    copies.set(name, page)
  }
  return copies
}

function copyNameOf({name, path}: FoundPage): string {
  const stem = name.replace(markdownExtension, '')
  // In Next, `app/(group)/guide/page.mdx` is served as `/guide`.
  const isRoute = /(?:^|\/)page$/.test(stem) && basename(path.slice(0, -name.length)) === 'app'
  return `${isRoute ? stem.replace(/\([^/]*\)\/|\/?page$/g, '').replace(/\/$/, '') || 'index' : stem}.md`
}

function overSource(path: string): string {
  return `${relative('.', path)} is a source, and is not written over. Give \`--out\` another folder`
}

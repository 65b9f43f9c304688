// The stages of a build, and what is kept from one build to the next.
import {join} from 'node:path'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {loadConfig, type SiteConfig} from './config/load.js'
import {resolveTags} from './config/tags.js'
import type {Content} from './markdown/documents.js'
import {MarkdownPool} from './markdown/pool.js'
import {Cache} from './output/cache.js'
import {Output, refuseUnsafeOutput} from './output/output.js'
import {cacheFolder, Staging} from './output/staging.js'
import {type Problem, Problems} from './problems.js'
import {realPath} from './read/files.js'
import {startPages} from './site/contents.js'
import {Search, type SearchJob} from './site/search.js'
import {createSite, type Site} from './site/site.js'
import {sitemap} from './site/sitemap.js'
import {findSources} from './site/sources.js'
import {themeStyles} from './site/theme.js'
import type {Renderer} from './templates/renderer.js'

export interface BuildOptions {
  root: string
  out: string
  env: string
  /** Whether a warning fails the build. */
  strict?: boolean
}

interface BuilderOptions extends BuildOptions {
  /** Whether to keep outdated search indexes, and hand back the jobs that renew them. */
  deferSearch?: boolean
  onProgress(stage: string, done: number, total: number): void
}

export interface BuildResult {
  /** When it did not, the output is as it was. */
  succeeded: boolean
  problems: Problem[]
  config?: SiteConfig
  site?: Site
  /** The paths in the output that were written or removed. */
  changed: string[]
  searchJobs: SearchJob[]
}

const loadTemplates = (): Promise<typeof import('./templates/renderer.js')> => import('./templates/renderer.js')

export class Builder {
  readonly pool = new MarkdownPool()
  readonly #options: BuilderOptions
  readonly #cacheFile: string
  readonly #search = new Search()
  #cache: Cache<Content> | undefined
  #renderer: Renderer | undefined

  constructor(options: BuilderOptions) {
    this.#options = options
    this.#cacheFile = join(options.out, cacheFolder, 'pages')
  }

  /** Never throws: whatever goes wrong is in the result. */
  async build(): Promise<BuildResult> {
    const {root, out, strict} = this.#options
    const problems = new Problems()
    const result: BuildResult = {succeeded: false, problems: [], changed: [], searchJobs: []}
    const output = new Output(out)
    try {
      refuseUnsafeOutput(out, root)
      await this.#stage(result, output, problems)
      if (!problems.has('error') && !(strict && problems.has('warning'))) {
        result.changed = output.commit(problems)
        result.succeeded = true
        this.#cache?.sweep()
      }
    } catch (error) {
      problems.caught(error, {file: root})
    } finally {
      output.close()
    }
    return {...result, problems: problems.list()}
  }

  async #stage(result: BuildResult, output: Output, problems: Problems): Promise<void> {
    const {root, out, env, deferSearch, onProgress} = this.#options
    const config = await loadConfig(root, env, problems)
    result.config = config
    const sources = findSources(config, realPath(out), problems)
    await this.pool.prepare(await resolveTags(config, problems), sources.pages.length)
    this.#cache ??= new Cache(this.#cacheFile)

    const tools = {pool: this.pool, cache: this.#cache, problems, onProgress: onProgress.bind(null, 'Markdown')}
    const pending = startPages(sources.pages, config, tools)

    // Pagefind is a process of its own, so it indexes pages while others are rendered.
    const indexing = [...new Set(pending.flatMap(({language}) => language ?? []))].map(async (code) => {
      const pages = pending.filter(({language}) => language === code)
      const job = this.#search.write(code, pages, output, deferSearch)
      if (job && deferSearch) result.searchJobs.push(job)
      else if (job) await job().then(() => this.#search.write(code, pages, output))
    })
    const writing = async (): Promise<void> => {
      // Edge loads while the workers are busy.
      const [pages] = await Promise.all([Promise.all(pending.map(({page}) => page)), loadTemplates()])
      result.site = createSite(pages, sources, config, problems)
      await this.#writeTargets(result.site, output, problems)
    }
    await Promise.all(
      [...indexing, writing()].map((step) => step.catch((error) => problems.caught(error, {file: root})))
    )
  }

  async #writeTargets(site: Site, output: Output, problems: Problems): Promise<void> {
    const {prepareRenderer} = await loadTemplates()
    const renderer = await prepareRenderer(site, realPath(this.#options.out), problems, this.#renderer)
    this.#renderer = renderer
    let done = 0
    for (const [path, target] of site.targets) {
      if (target.kind === 'page') renderer.writePage(target.page, site, output, problems)
      else if (target.kind === 'asset') problems.attempt(target, () => output.copy(path, target.file))
      else if (target.kind === 'redirect') output.write(path, renderer.redirect(target.to))
      else if (target.kind === 'sitemap') output.write(path, sitemap(site))
      else if (target.kind === 'styles') output.write(path, themeStyles())
      else problems.attempt({file: site.config.root}, () => output.write(path, renderer.notFound()))
      // A pause feeds the indexer, and lets a signal in.
      if (++done % 25 === 0 || done === site.targets.size) {
        this.#options.onProgress('Pages and search', done, site.targets.size)
        await nextTurn()
      }
    }
  }

  /** Call only after a build has succeeded. */
  saveCache(): void {
    const staging = new Staging(this.#options.out)
    try {
      this.#cache?.save((text) => staging.replace(this.#cacheFile, text))
    } catch {
      // The site is whole without its cache; the next build is just slower.
    } finally {
      staging.close()
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.pool.close(), this.#search.close()])
  }
}

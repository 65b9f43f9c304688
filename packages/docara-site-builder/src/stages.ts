// The stages of a build, and what is kept from one build to the next.
import {join} from 'node:path'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {realPath} from 'remark-docara-tags/internal-files'
import {loadSiteConfig, requireSite, type SiteCode, type SiteConfig} from './config/load.js'
import type {PageWriter} from './layouts/page-writer.js'
import {type Content, fewPages} from './markdown/content.js'
import {MarkdownPool} from './markdown/pool.js'
import {Cache} from './output/cache.js'
import {CodeCache} from './output/code-cache.js'
import {Output, refuseUnsafeOutput} from './output/output.js'
import {cacheFolder, Staging} from './output/staging.js'
import {reportUnportedFiles} from './porting/files.js'
import {reportUnportedSettings} from './porting/settings.js'
import {type Problem, Problems} from './problems.js'
import {findLanguages, readAllSettings} from './site/languages.js'
import {startPages} from './site/pending-pages.js'
import {redirectTo} from './site/redirect.js'
import {Search, type SearchJob} from './site/search.js'
import {createSite, type Site} from './site/site.js'
import {sitemap} from './site/sitemap.js'
import {findSources, withPartAssets} from './site/sources.js'

export interface BuildOptions {
  root: string
  out: string
  env: string
  /** Whether a warning fails the build. */
  strict?: boolean
}

interface BuilderOptions extends BuildOptions {
  /** Whether builds follow each other. Outdated search indexes then stay, and the jobs that renew them are handed back. */
  isWatching?: boolean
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

export class Builder {
  pool: MarkdownPool | undefined
  readonly #options: BuilderOptions
  readonly #cacheFile: string
  readonly #codeCache: CodeCache
  readonly #search: Search
  #storedCache: Cache<Content> | undefined
  #unsavedCache: Uint8Array | undefined
  /** The cache lies in the output folder, and may be published with it. So it holds no draft. */
  #publishedKeys = new Set<string>()
  #code: SiteCode | undefined
  #writer: PageWriter | undefined

  constructor(options: BuilderOptions) {
    this.#options = options
    this.#search = new Search(options.out)
    this.#cacheFile = join(options.out, cacheFolder, 'pages')
    this.#codeCache = new CodeCache(options.out, () => this.#cache.code)
  }

  /** Read on first use, by when the workers are loading. */
  get #cache(): Cache<Content> {
    this.#storedCache ??= new Cache(this.#cacheFile)
    return this.#storedCache
  }

  /** Never throws: whatever goes wrong is in the result. */
  async build(): Promise<BuildResult> {
    const {root, out, strict} = this.#options
    const problems = new Problems()
    const result: BuildResult = {succeeded: false, problems: [], changed: [], searchJobs: []}
    const output = new Output(out)
    try {
      requireSite(root)
      refuseUnsafeOutput(out, root)
      await this.#stage(result, output, problems)
      if (!problems.has('error') && !(strict && problems.has('warning'))) {
        result.changed = output.commit(problems)
        result.succeeded = true
        if (this.#options.isWatching) this.#cache.sweep()
      }
    } catch (error) {
      problems.caught(error, {file: root})
    } finally {
      output.close()
    }
    return {...result, problems: problems.list()}
  }

  async #poolFor(config: SiteConfig, pages: number): Promise<MarkdownPool> {
    const pool = new MarkdownPool(config)
    if (pool.key === this.pool?.key) return this.pool
    await this.pool?.close()
    // The workers load while the pages are read.
    if (this.#options.isWatching || pages > fewPages) pool.start(pages)
    this.pool = pool
    return pool
  }

  async #stage(result: BuildResult, output: Output, problems: Problems): Promise<void> {
    const {root, out, env, isWatching, onProgress} = this.#options
    const config = await loadSiteConfig({root, env, cacheDir: this.#codeCache.folder, last: this.#code}, problems)
    result.config = config
    this.#code = config.code
    const sources = findSources(config, realPath(out), problems)
    const pool = await this.#poolFor(config, sources.pages.length)
    reportUnportedFiles(config, sources, problems)
    reportUnportedSettings(config, sources, problems)

    const languages = findLanguages(sources, config, problems)
    const tools = {config, pool, cache: this.#cache, problems, onProgress: onProgress.bind(null, 'Markdown')}
    const [cached] = this.#cache.values()
    const pending = startPages(sources.pages, languages, tools)

    // Pagefind is a process of its own, so it indexes pages while others are rendered.
    const indexing = [...new Set(pending.flatMap(({indexedIn}) => indexedIn ?? []))].map(async (code) => {
      const pages = pending.filter(({indexedIn}) => indexedIn === code)
      const job = await this.#search.write(code, pages, output, isWatching)
      if (job && isWatching) result.searchJobs.push(job)
      else if (job) await job().then(() => this.#search.write(code, pages, output))
    })
    const writing = async (): Promise<void> => {
      // With few pages to render, the indexer takes longest, and is fed first.
      if (cached) await Promise.all(pending.map((file) => file.pages))
      // This much needs no page, so it is done while the workers and the indexer are busy.
      const {preparePageWriter} = await import('./layouts/page-writer.js')
      const settings = readAllSettings(sources, config, problems)
      const pages = (await Promise.all(pending.map((file) => file.pages))).flat()
      const site = createSite(
        {config, sources: withPartAssets(sources, pages, config), languages, settings},
        pages,
        problems
      )
      const options = {
        output: realPath(out),
        cacheDir: this.#codeCache.folder,
        isReused: Boolean(isWatching),
        last: this.#writer
      }
      result.site = site
      this.#publishedKeys = new Set([...site.pages, ...site.items].map(({content}) => content.key))
      this.#writer = await preparePageWriter(site, options, problems)
      await this.#writeTargets(site, this.#writer, output, problems)
      if (isWatching) return
      // The indexer is the last to finish, so this is done while it works.
      this.#cache.sweep()
      this.#serializeCache()
      await pool.close()
    }
    await Promise.all(
      [...indexing, writing()].map((step) => step.catch((error) => problems.caught(error, {file: root})))
    )
  }

  async #writeTargets(site: Site, writer: PageWriter, output: Output, problems: Problems): Promise<void> {
    const llms = site.config.llms ? new (await import('./site/llms.js')).Llms(site) : undefined
    let done = 0
    for (const [path, target] of site.targets) {
      if (target.kind === 'page') writer.write(target.page, site, output, problems)
      else if (target.kind === 'asset') problems.attempt(target, () => output.copy(path, target.file))
      else if (target.kind === 'redirect') output.write(path, redirectTo(target.to, path, site))
      else if (target.kind === 'sitemap') output.write(path, sitemap(site))
      else if (target.kind === 'theme') output.write(path, target.read())
      else if (target.kind !== 'notFound') output.write(path, llms?.textOf(target, path) ?? '')
      else
        problems.attempt({file: site.config.root}, () => output.write(path, writer.notFound(target.language, problems)))
      // A pause feeds the indexer, and lets a signal in.
      if (++done % 25 === 0 || done === site.targets.size) {
        this.#options.onProgress('Pages and search', done, site.targets.size)
        await nextTurn()
      }
    }
    writer.checkLinks(site, output, problems)
  }

  #serializeCache(): void {
    this.#cache.code = this.#codeCache.read()
    this.#unsavedCache = this.#cache.serialize(({key}) => this.#publishedKeys.has(key)) ?? this.#unsavedCache
  }

  /** Call only after a build has succeeded. */
  saveCache(): void {
    const staging = new Staging(this.#options.out)
    try {
      this.#serializeCache()
      if (this.#unsavedCache) staging.replace(this.#cacheFile, this.#unsavedCache)
      this.#unsavedCache = undefined
    } catch {
      // The site is whole without its cache; the next build is just slower.
    } finally {
      staging.close()
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.pool?.close(), this.#search.close()])
    this.#codeCache.close()
  }
}

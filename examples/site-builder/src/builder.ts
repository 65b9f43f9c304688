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
import {readContents} from './site/contents.js'
import {Search} from './site/search.js'
import {createSite, type Site} from './site/site.js'
import {sitemap} from './site/sitemap.js'
import {findSources} from './site/sources.js'
import type {Renderer} from './templates/renderer.js'

export interface BuildOptions {
  root: string
  out: string
  env: string
  /** Whether a warning fails the build. */
  strict?: boolean
  /** Whether to keep outdated search indexes, and hand back the jobs that renew them. */
  deferSearch?: boolean
  onProgress?(stage: string, done: number, total: number): void
}

export interface BuildResult {
  /** When it did not, the output is as it was. */
  succeeded: boolean
  problems: Problem[]
  config?: SiteConfig
  site?: Site
  /** The paths in the output that were written or removed. */
  changed: string[]
  searchJobs: (() => Promise<void>)[]
}

export class Builder {
  readonly pool = new MarkdownPool()
  readonly #options: BuildOptions
  readonly #cacheFile: string
  readonly #cache: Cache<Content>
  readonly #search = new Search()
  #renderer: Renderer | undefined

  constructor(options: BuildOptions) {
    this.#options = options
    this.#cacheFile = join(options.out, cacheFolder, 'pages')
    this.#cache = new Cache(this.#cacheFile)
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
        this.#cache.sweep()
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
    const [contents, templates] = await Promise.all([
      readContents(sources.pages, config, {
        pool: this.pool,
        cache: this.#cache,
        problems,
        onProgress: (done, total) => onProgress?.('Markdown', done, total)
      }),
      // Edge loads while the workers are busy.
      import('./templates/renderer.js')
    ])
    const site = createSite(contents, sources, config, problems)
    result.site = site

    result.searchJobs = problems.has('error') ? [] : this.#search.write(site.languages, output, deferSearch)
    const indexing = deferSearch ? [] : result.searchJobs.map((job) => job())
    const writing = templates.prepareRenderer(site, realPath(out), problems, this.#renderer).then((renderer) => {
      this.#renderer = renderer
      return this.#writeTargets(site, renderer, output, problems)
    })
    // Nothing may still be writing when the output is closed.
    await Promise.all([writing, ...indexing]).finally(() => writing)
    if (indexing.length > 0) this.#search.write(site.languages, output)
  }

  async #writeTargets(site: Site, renderer: Renderer, output: Output, problems: Problems): Promise<void> {
    let done = 0
    for (const [path, target] of site.targets) {
      if (target.kind === 'page') renderer.writePage(target.page, site, output, problems)
      else if (target.kind === 'asset') problems.attempt(target, () => output.copy(path, target.file))
      else if (target.kind === 'redirect') output.write(path, renderer.redirect(target.to))
      else if (target.kind === 'sitemap') output.write(path, sitemap(site))
      else problems.attempt({file: site.config.root}, () => output.write(path, renderer.notFound()))
      // A pause feeds the indexer, and lets a signal in.
      if (++done % 25 === 0 || done === site.targets.size) {
        this.#options.onProgress?.('Pages and search', done, site.targets.size)
        await nextTurn()
      }
    }
  }

  /** Call only after a build has succeeded. */
  saveCache(): void {
    const staging = new Staging(this.#options.out)
    try {
      this.#cache.save((text) => staging.replace(this.#cacheFile, text))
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

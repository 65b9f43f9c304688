// Keeps what is loaded and built, as markdown-it cannot wait, and says when the preview is out of date.
import {messageOf} from 'docara-tag-registry/internal'
import {type ConfigError, findConfig, type LoadedConfig, loadConfig} from 'remark-docara-tags/config'
import {isInside, loadConfigSync} from 'remark-docara-tags/internal-editor'
import {modules} from '../own-modules.js'
import {type Build, type Built, createBuild} from './build.js'

export interface PreviewHost {
  /** The folders whose pages may have their config run. In an untrusted workspace there are none. */
  trustedFolders(): string[]
  refresh(): void
}

interface Project {
  build: Build
  error?: string | undefined
  /** None while a load is under way. */
  inputs?: Partial<Pick<LoadedConfig, 'isCurrent'>>
}

interface Page {
  text: string
  config: string | undefined
  build: Build
  built: Built
}

const maxPages = 20

export class Pages {
  readonly #host: PreviewHost
  readonly #shipped: Project = {build: createBuild()}
  readonly #projects = new Map<string, Project>()
  readonly #pages = new Map<string | undefined, Page>()

  constructor(host: PreviewHost) {
    this.#host = host
  }

  /** The best that is there now. If something better arrives, the host is asked to refresh. */
  get(text: string, path: string | undefined): Built {
    const config = this.#configOf(path)
    const {build, error} = config ? (this.#projects.get(config) ?? this.#loadFirst(config)) : this.#shipped
    const last = this.#pages.get(path)
    const page =
      last?.text === text && last.build === build
        ? last
        : this.#start(path, {text, config, build, built: last?.built ?? {reads: []}})
    // A page without tags is left alone, unless the tags that it may have are those that did not load.
    const showsError = error && (page.built.tree || /^![a-z]/im.test(text))
    return showsError ? {...page.built, error} : page.built
  }

  /** Call it when files have changed, appeared or gone. */
  filesChanged(files: string[]): void {
    for (const [config, {inputs}] of this.#projects) {
      // A load that is under way may have read the old text, or may never end.
      const isStale = inputs ? inputs.isCurrent?.() === false : files.includes(config)
      if (!isStale) continue
      if (this.#isInUse(config)) this.#load(config)
      else this.#projects.delete(config)
    }
    const stale = [...this.#pages].filter(
      ([path, {config, built}]) =>
        config !== this.#configOf(path) || built.reads.some((read) => files.some((file) => isInside(file, read)))
    )
    for (const [path] of stale) this.#pages.delete(path)
    if (stale.length > 0) this.#host.refresh()
  }

  #isInUse(config: string): boolean {
    return [...this.#pages.keys()].some((path) => this.#configOf(path) === config)
  }

  #configOf(path: string | undefined): string | undefined {
    return path && this.#host.trustedFolders().some((folder) => isInside(folder, path)) ? findConfig(path) : undefined
  }

  #start(path: string | undefined, page: Page): Page {
    this.#pages.delete(path)
    this.#pages.set(path, page)
    if (this.#pages.size > maxPages) this.#pages.delete(this.#pages.keys().next().value)

    const result = page.build(page.text, path)
    if (!(result instanceof Promise)) return Object.assign(page, {built: result})
    void result.then((built) => {
      page.built = built
      if (this.#pages.get(path) === page) this.#host.refresh()
    })
    return page
  }

  /** At once if the config allows it, as VS Code can lose a refresh that comes while the preview opens. */
  #loadFirst(config: string): Project {
    try {
      const loaded = loadConfigSync(config, {modules})
      const project: Project = {build: createBuild(loaded), inputs: loaded}
      this.#projects.set(config, project)
      return project
    } catch {
      return this.#load(config)
    }
  }

  /** The last good tags serve until the new ones are there. */
  #load(config: string): Project {
    const {build} = this.#projects.get(config) ?? this.#shipped
    const waiting: Project = {build}
    this.#projects.set(config, waiting)
    void loadConfig(config, {modules})
      .then((loaded): Project => ({build: createBuild(loaded), inputs: loaded}))
      .catch((error: ConfigError): Project => ({build, error: messageOf(error), inputs: error}))
      .then((project) => {
        if (this.#projects.get(config) !== waiting) return
        this.#projects.set(config, project)
        this.#host.refresh()
      })
    return waiting
  }
}

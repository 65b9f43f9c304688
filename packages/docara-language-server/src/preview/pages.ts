// Keeps what is loaded and built, as markdown-it cannot wait, and says when the preview is out of date.
import {isThenable} from 'docara-tag-registry/internal'
import {findConfig} from 'remark-docara-tags/config'
import {isInside, realPath} from 'remark-docara-tags/internal-files'
import {patienceSeconds} from '../patience.js'
import {isMarkdown} from '../reuse/files.js'
import {type Built, createBuild} from './build.js'
import {PreviewProject, type ProjectOptions, type WorkerBuilt} from './preview-project.js'
import {Refresher} from './refresher.js'

export interface PreviewHost extends Pick<ProjectOptions, 'relayFile' | 'workerFile'> {
  /** By real path, the text of each file that has been edited and not saved. */
  unsavedTexts: ReadonlyMap<string, string>
  /** The folders whose pages may have their config run. In an untrusted workspace there are none. */
  trustedFolders(): string[]
  refresh(): void
}

type TimeLimits = Pick<ProjectOptions, 'loadMs' | 'pageMs' | 'patienceMs'>

interface PreviewedPage {
  text: string
  config: string | undefined
  project: PreviewProject | undefined
  /** That of the project when the page was begun. */
  version: number | undefined
  /** Until its own result is there, the last one. */
  built: WorkerBuilt
  isStale?: boolean
}

const maxPages = 20
const timeLimits: TimeLimits = {loadMs: 3000, pageMs: 1000, patienceMs: patienceSeconds * 1000}

export class Pages {
  readonly #host: PreviewHost
  readonly #refresher: Refresher
  readonly #options: ProjectOptions
  readonly #projects = new Map<string, PreviewProject>()
  readonly #pages = new Map<string | undefined, PreviewedPage>()

  constructor(host: PreviewHost, limits: TimeLimits = timeLimits) {
    this.#host = host
    this.#refresher = new Refresher(() => host.refresh())
    const {relayFile, workerFile} = host
    this.#options = {...limits, relayFile, workerFile, shipped: createBuild(), refresh: () => this.#refresher.ask()}
  }

  /** The best that is there now. If something better arrives, the host is asked to refresh. */
  get(text: string, path: string | undefined): Built {
    this.#refresher.stop()
    const config = this.#configOf(path)
    const project = config ? this.#projectOf(config) : undefined
    const version = project?.version
    const last = this.#pages.get(path)
    const isCurrent = last?.text === text && last.project === project && last.version === version && !last.isStale
    const {built} = isCurrent
      ? last
      : this.#add(path, {text, config, project, version, built: last?.built ?? {reads: []}})
    // A page without tags is left alone, unless the tags that it may have are those that did not load.
    const showsError = project?.error && (built.tree || /^![a-z]/im.test(text))
    return showsError ? {...built, error: project.error} : built
  }

  /** Call it when files have been edited, have appeared or have gone. */
  filesChanged(files: string[]): void {
    const stale = [...this.#pages].filter(
      ([path, page]) => !page.isStale && (page.config !== this.#configOf(path) || isTouched(page.built, files))
    )
    for (const [, page] of stale) page.isStale = true
    this.#stopUnused()
    const saved = files.filter((file) => !this.#host.unsavedTexts.has(realPath(file)))
    for (const project of this.#projects.values()) project.refresh(saved)
    if (stale.length > 0) this.#refresher.ask()
  }

  /** Ends all workers. */
  dispose(): void {
    this.#refresher.stop()
    this.#pages.clear()
    this.#stopUnused()
  }

  #stopUnused(): void {
    const used = new Set([...this.#pages.keys()].map((path) => this.#configOf(path)))
    for (const [config, project] of this.#projects) {
      if (used.has(config)) continue
      project.stop()
      this.#projects.delete(config)
    }
  }

  #configOf(path: string | undefined): string | undefined {
    return path && this.#host.trustedFolders().some((folder) => isInside(folder, path)) ? findConfig(path) : undefined
  }

  #projectOf(config: string): PreviewProject {
    const project = this.#projects.get(config) ?? new PreviewProject(config, this.#options)
    this.#projects.set(config, project)
    return project
  }

  #add(path: string | undefined, page: PreviewedPage): PreviewedPage {
    const last = this.#pages.get(path)
    this.#pages.delete(path)
    this.#pages.set(path, page)
    const isFull = this.#pages.size > maxPages
    if (isFull) this.#pages.delete(this.#pages.keys().next().value)
    if (isFull || (last && last.project !== page.project)) this.#stopUnused()
    this.#build(path, page)
    return page
  }

  #build(path: string | undefined, page: PreviewedPage): void {
    const {text, project} = page
    const result =
      project?.build({text, path, unsavedTexts: [...this.#host.unsavedTexts]}) ?? this.#options.shipped(text, path)
    if (!isThenable(result)) {
      page.built = result
      return
    }
    void result.then((built) => {
      if (this.#pages.get(path) !== page) return
      if (built) page.built = built
      else this.#build(path, page)
      this.#refresher.ask()
    })
  }
}

function isTouched({reads, isLost}: WorkerBuilt, files: string[]): boolean {
  return isLost ? files.some(isMarkdown) : reads.some((read) => files.some((file) => isInside(file, read)))
}

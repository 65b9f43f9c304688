import {dirname, join, relative} from 'node:path'
import {pathToFileURL} from 'node:url'
import {findConfig} from 'remark-docara-tags/config'
import {isInside, realPath} from 'remark-docara-tags/internal-files'
import {toPath} from './paths.js'
import {Project} from './project.js'
import type {Query} from './worker-calls.js'

// An editor closes one page just before it opens the next.
const idleMilliseconds = 5000

/** Knows which config each page has, and runs one project for each. */
export class Workspace {
  /** The folders whose pages may have their config run. In an untrusted workspace there are none. */
  readonly #folders = new Set<string>()
  readonly #projects = new Map<string | undefined, Project>()
  readonly #lastAsked = new WeakMap<Project, number>()
  readonly #onLoad: (project: Project) => void

  constructor(onLoad: (project: Project) => void) {
    this.#onLoad = onLoad
  }

  get projects(): Project[] {
    return [...this.#projects.values()]
  }

  addFolder(uri: string): void {
    const path = toPath(uri)
    if (path) this.#folders.add(path)
  }

  removeFolder(uri: string): void {
    this.#folders.delete(toPath(uri) ?? '')
  }

  /** A page from outside the workspace has none: it may be any download. */
  homeOf(uri: string): Query['home'] {
    const path = toPath(uri)
    const isNew = uri.startsWith('untitled:') && this.#folders.size === 1
    const folder = [...this.#folders].find((one) => (path ? isInside(one, path) : isNew))
    return folder === undefined ? undefined : {folder, path}
  }

  /** The project of the nearest config. */
  projectOf(uri: string): Project {
    const home = this.homeOf(uri)
    const config = home && findConfig(home.path ?? home.folder)
    const project: Project = this.#projects.get(config) ?? new Project(config, () => this.#onLoad(project))
    this.#projects.set(config, project)
    this.#lastAsked.set(project, performance.now())
    return project
  }

  /** The URI that the client has for a file, which may go through a link. */
  uriOf(path: string): string {
    const real = realPath(path)
    for (const folder of this.#folders) {
      // A config may be above the folder.
      for (let above = folder; above !== dirname(above); above = dirname(above)) {
        const realAbove = realPath(above)
        if (isInside(realAbove, real)) return pathToFileURL(join(above, relative(realAbove, real))).href
      }
    }
    return pathToFileURL(path).href
  }

  /** Stops the projects that have no open page, or whose config is gone or out of the workspace. Says if there were any. */
  dropStaleProjects(inUse: ReadonlySet<Project>): boolean {
    const isIdle = (project: Project): boolean =>
      !inUse.has(project) && performance.now() - (this.#lastAsked.get(project) ?? 0) > idleMilliseconds
    const stale = this.projects.filter((project) => isIdle(project) || (project.config && !this.#has(project.config)))
    for (const project of stale) {
      project.stop()
      this.#projects.delete(project.config)
    }
    return stale.length > 0
  }

  #has(config: string): boolean {
    const root = dirname(config)
    const isNear = (folder: string): boolean => isInside(folder, root) || isInside(root, folder)
    return findConfig(root) === config && [...this.#folders].some(isNear)
  }
}

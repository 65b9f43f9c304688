import {dirname, isAbsolute, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {findConfig} from 'remark-docara-tags/config'
import {Project} from './project.js'

/** Knows which config each page has, and runs one project for each. */
export class Workspace {
  /** The folders whose pages may have their config run. In an untrusted workspace there are none. */
  readonly #folders = new Set<string>()
  readonly #projects = new Map<string | undefined, Project>()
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

  /** The project of the nearest config. A page from outside the workspace runs none: it may be any download. */
  projectOf(uri: string): Project {
    const path = toPath(uri)
    const config = path && [...this.#folders].some((folder) => holds(folder, path)) ? findConfig(path) : undefined
    const project: Project = this.#projects.get(config) ?? new Project(config, () => this.#onLoad(project))
    this.#projects.set(config, project)
    return project
  }

  /** Stops the projects whose config is gone, or out of the workspace. Returns whether there were any. */
  dropStaleProjects(): boolean {
    const stale = this.projects.filter(({config}) => config && !this.#isInUse(config))
    for (const project of stale) {
      project.stop()
      this.#projects.delete(project.config)
    }
    return stale.length > 0
  }

  #isInUse(config: string): boolean {
    const root = dirname(config)
    return (
      findConfig(root) === config && [...this.#folders].some((folder) => holds(folder, root) || holds(root, folder))
    )
  }
}

function toPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

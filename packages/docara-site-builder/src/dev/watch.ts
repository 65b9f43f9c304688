import {once} from 'node:events'
import type {Stats} from 'node:fs'
import {join, relative, resolve} from 'node:path'
import {type FSWatcher, watch} from 'chokidar'
import {messageOf} from 'docara-tag-registry/internal'
import {isInside} from 'remark-docara-tags/internal-files'
import type {SiteConfig} from '../config/load.js'
import {filesToWatch} from '../config/site-code.js'

// Beside `source`, a site has its config, the code that this may import, and tags in Markdown.
const configFile = /[\\/](?:\.env|[^\\/]+\.(?:[cm]?[jt]s|json|php|mdx?))$/
const generatedFolder = /^(?:\.|vendor\b|build_)/

/** Watches all that a build reads. */
export class SiteWatcher {
  readonly #root: string
  readonly #watcher: FSWatcher
  /** Files and folders, outside `source`, that the config brings in. */
  readonly #extras = new Set<string>()

  constructor(root: string, out: string, onChange: () => void) {
    const source = join(root, 'source')
    const isRead = (path: string, stats?: Stats): boolean =>
      isInside(source, path) ||
      isInside(path, root) ||
      (isInside(root, path) &&
        (stats?.isFile() ? configFile.test(path) : !stats || !generatedFolder.test(relative(root, path)))) ||
      [...this.#extras].some((extra) => isInside(extra, path) || isInside(path, extra))
    this.#root = root
    this.#watcher = watch(root, {
      ignoreInitial: true,
      atomic: false,
      ignored: (path, stats) => isInside(out, path) || /[\\/](?:node_modules|\.git)$/.test(path) || !isRead(path, stats)
    })
    this.#watcher.on('all', onChange).on('error', (error) => console.error(`Cannot watch a file: ${messageOf(error)}`))
  }

  async ready(): Promise<void> {
    await once(this.#watcher, 'ready')
  }

  /** Adds what the last build turned out to read. */
  follow(config: SiteConfig | undefined): void {
    const hinted = Object.values(config?.viewHintPaths ?? {}).map((folder) => resolve(this.#root, folder))
    for (const path of [...filesToWatch, ...hinted]) {
      if (this.#extras.has(path) || isInside(join(this.#root, 'source'), path)) continue
      this.#extras.add(path)
      this.#watcher.add(path)
    }
  }
}

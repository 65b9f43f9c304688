import {type Settings, toSettings} from 'docara-tag-registry/internal'
import type {VFile} from 'vfile'
import type {LoadedConfig} from '../../config/types.js'
import type {Pending} from '../../pending.js'
import {configFor, noConfig, reuseFor} from '../page-config.js'
import {type Notice, Reporter} from '../report.js'
import type {Logger} from './host.js'
import type {ReadRecord} from './record.js'

/** What each processor needs to render one site's tags. */
export class Site {
  readonly record: ReadRecord
  /** The paths of the pages that this process has rendered. */
  readonly rendered = new Set<string>()
  readonly #given: Settings
  readonly #root: string | undefined
  readonly #print: (notice: Notice) => void
  readonly #reporter: Reporter
  readonly #settings = new WeakMap<LoadedConfig, Settings>()

  /** The config of `root` serves a page that has none. With no `root`, the `given` tags serve all pages. */
  constructor(given: Settings, root: string | undefined, record: ReadRecord, logger: Logger) {
    this.record = record
    this.#given = given
    this.#root = root
    this.#print = ({level, place, text}) => logger[level === 'info' ? 'info' : 'warn'](`${place}: ${text}`)
    this.#reporter = new Reporter(this.#print)
  }

  configFor(page: VFile): Pending<LoadedConfig> {
    return this.#root ? configFor(page, this.#root) : noConfig
  }

  settingsOf(config: LoadedConfig): Settings {
    const known = this.#settings.get(config)
    if (known) return known
    const tags = [...(config.tags ?? this.#given.tags.getSpecs()), ...(reuseFor(config)?.tags ?? [])]
    const settings = toSettings({...this.#given, tags})
    this.#settings.set(config, settings)
    return settings
  }

  /** Prints a page's messages, as Astro prints none, and records what it read. */
  afterStep(page: VFile): void {
    this.rendered.add(page.path)
    this.#reporter.report(page)
    this.record.note(page)
  }

  repeatForCachedPages(): void {
    for (const notice of this.record.noticesOfCachedPages(this.rendered)) this.#print(notice)
  }
}

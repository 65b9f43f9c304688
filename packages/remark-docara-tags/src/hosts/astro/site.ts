import {relative} from 'node:path'
import type {Settings} from 'docara-tag-registry/internal'
import type {VFile} from 'vfile'
import type {LoadedConfig} from '../../core/loaded-config.js'
import {pageStateOf} from '../../core/page-state.js'
import type {Pending} from '../../core/pending.js'
import {configFor, configUsedBy} from '../../project/page-config.js'
import {noConfig, type Project, type ProjectOptions, projectOf} from '../../project/project.js'
import {allTags} from '../../tags/all.js'
import {builtinTags} from '../../tags/builtin.js'
import {type Notice, Reporter} from '../report.js'
import type {Logger} from './host.js'
import type {ReadRecord} from './record.js'

export type SiteOptions = Settings & Pick<ProjectOptions, 'variables'>

function hasOtherShippedTag(text: string): boolean {
  return allTags.some(({type}) => text.includes(`!${type}[`) && !builtinTags.some((builtin) => builtin.type === type))
}

/** What each processor needs to render one site's tags. */
export class Site {
  readonly record: ReadRecord
  /** The paths of the pages that this process has rendered. */
  readonly rendered = new Set<string>()
  readonly #given: SiteOptions
  readonly #root: string | undefined
  readonly #print: (notice: Notice) => void
  readonly #reporter: Reporter
  /** The configs, by path, that have been told of the default tags. */
  readonly #informed = new Set<string | undefined>()
  readonly #projects = new WeakMap<LoadedConfig, Project>()

  /** The config of `root` serves a page that has none. With no `root`, the `given` tags serve all pages. */
  constructor(given: SiteOptions, root: string | undefined, record: ReadRecord, logger: Logger) {
    this.record = record
    this.#given = given
    this.#root = root
    this.#print = ({level, place, text}) => logger[level === 'info' ? 'info' : 'warn'](`${place}: ${text}`)
    this.#reporter = new Reporter(this.#print)
  }

  configFor(page: VFile): Pending<LoadedConfig> {
    if (this.#root) return configFor(page, this.#root)
    pageStateOf(page).config = noConfig
    return noConfig
  }

  projectOf(config: LoadedConfig): Project {
    const project = this.#projects.get(config) ?? projectOf(config, this.#given)
    this.#projects.set(config, project)
    return project
  }

  /** Prints a page's messages, as Astro prints none, and records what it read. */
  afterStep(page: VFile): void {
    this.rendered.add(page.path)
    this.#reporter.report(page)
    this.#informOfDefaultTags(page)
    this.record.note(page)
  }

  /** Once for each config. An unknown tag within a line gets no message of its own, as it looks like prose. */
  #informOfDefaultTags(page: VFile): void {
    const {file, tags} = configUsedBy(page)
    if (!this.#root || tags || this.#informed.has(file) || !(file || hasOtherShippedTag(String(page)))) return
    this.#informed.add(file)
    const cause = file ? 'This config has no `tags`' : 'No docara.config.* lists `tags`'
    const effect = 'so Astro has only the four built-in tags, and others such as `!kbd` stay text'
    const advice = 'For all of them, write `tags: allTags`. To keep the four, write `tags: builtinTags`'
    this.#print({level: 'info', place: relative('.', file ?? page.path ?? '.'), text: `${cause}, ${effect}. ${advice}`})
  }

  repeatForCachedPages(): void {
    for (const notice of this.record.noticesOfCachedPages(this.rendered)) this.#print(notice)
  }
}

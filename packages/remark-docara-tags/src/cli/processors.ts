// Reads a page, and gives it the processor of its config and its syntax.
import {readFileSync} from 'node:fs'
import type {Root} from 'mdast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {type PluggableList, type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import type {LoadedConfig} from '../core/loaded-config.js'
import {decodeText} from '../files/decode.js'
import {configFor} from '../project/page-config.js'
import {type Project, type ProjectOptions, projectOf, warningsOf} from '../project/project.js'
import type {Findings} from './findings.js'
import {pluginsFor, syntaxOf} from './syntax.js'

export interface Tools {
  processor: Processor<Root, Root, Root, Root, string>
  project: Project
}

/** Throws what to tell the author. */
export function readPage(path: string): VFile {
  const text = decodeText(readFileSync(path), /\0/)
  if (typeof text === 'string') return new VFile({path, value: text})
  const reason = 'This file is binary or has another encoding. Save it as UTF-8, or as UTF-16 with a byte-order mark'
  throw createMessage('unreadable-page', reason, {line: text.badLine, column: 1})
}

export class Processors {
  readonly #options: ProjectOptions
  readonly #pluginsOf: (project: Project) => PluggableList
  readonly #findings: Findings
  readonly #configsByFolder = new Map<string | undefined, Promise<LoadedConfig>>()
  readonly #tools = new Map<string, Tools>()

  /** `findings` gets what is wrong with a config that loads. */
  constructor(options: ProjectOptions, pluginsOf: (project: Project) => PluggableList, findings: Findings) {
    this.#options = options
    this.#pluginsOf = pluginsOf
    this.#findings = findings
  }

  /** Rejects if the page's config is broken. */
  async for(page: VFile): Promise<Tools> {
    const loading = this.#configsByFolder.get(page.dirname) ?? (async () => configFor(page))()
    this.#configsByFolder.set(page.dirname, loading)
    const [config, syntax] = [await loading, syntaxOf(page.path)]
    const key = JSON.stringify([config.file, syntax])
    const known = this.#tools.get(key)
    if (known) return known

    const project = projectOf(config, this.#options)
    for (const {file = config.file ?? '', ...warning} of warningsOf(config))
      this.#findings.add({...warning, fatal: false}, file)
    if (!project.reuse && Object.keys(this.#options.variables ?? {}).length > 0) {
      const reason = '`--var` does nothing here, as reuse is off. Write `reuse: true` in docara.config.mjs'
      this.#findings.add({reason, fatal: false}, config.file ?? page.path)
    }
    const processor = unified()
      .use(await pluginsFor(syntax))
      .use(this.#pluginsOf(project))
      .freeze()
    const tools = {processor, project} as unknown as Tools
    this.#tools.set(key, tools)
    return tools
  }
}

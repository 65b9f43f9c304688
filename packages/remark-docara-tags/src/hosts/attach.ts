// Sets a processor up to take each page's tags from its config, for every host that runs on unified.
import type {Root} from 'mdast'
import type {Compiler, Processor, Transformer} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {findConfig} from '../config/find.js'
import {isInSyncRun, joinRuns} from '../core/around-runs.js'
import {attempt} from '../core/attempt.js'
import {placesIn} from '../core/extensions.js'
import type {LoadedConfig} from '../core/loaded-config.js'
import {relocateMessages} from '../core/messages.js'
import {linkTree, pageStateOf, pageStateOfTree} from '../core/page-state.js'
import {isPending, type Pending, then} from '../core/pending.js'
import {afterSetUp, type HostState, processorStateOf, type Treatment} from '../core/processor-state.js'
import {pathOf} from '../files/stored-page.js'
import {configUsedBy} from '../project/page-config.js'
import {noConfig, type Project} from '../project/project.js'
import {componentsIn, restoreNames, warnOfUnmapped} from './components.js'
import {createDialect, type Dialect} from './dialect.js'
import {wrapLooseText} from './loose-text.js'
import {located} from './report.js'

/** What differs between the hosts that run on unified. */
export interface Host {
  configFor(page: VFile): Pending<LoadedConfig>
  projectOf(config: LoadedConfig): Project
  /** `compiler` is the processor's own. */
  treatmentFor(compiler: Compiler | undefined): Treatment
  /** Called after each step on a page, also after one that fails. */
  afterStep(page: VFile): void
}

export function attachHost(processor: Processor, host: Host): Transformer<Root> {
  const state = processorStateOf(processor)
  if (state.host) throw usedTwice()
  state.host = {places: placesIn(processor)}

  const steps = new PageSteps(processor, host, state.host)
  afterSetUp(processor, () => steps.wrapParserAndCompiler())
  joinRuns(processor, (tree, file) => steps.prepare(tree as Root, file))
  return (tree, file) => steps.render(tree, file)
}

/** A page's steps through one processor, in their order: parse, prepare, render, compile. */
class PageSteps {
  readonly #processor: Processor
  readonly #host: Host
  readonly #state: HostState
  readonly #dialects = new WeakMap<LoadedConfig, Dialect>()

  constructor(processor: Processor, host: Host, state: HostState) {
    this.#processor = processor
    this.#host = host
    this.#state = state
  }

  wrapParserAndCompiler(): void {
    const processor = this.#processor
    const [parser, compiler] = [processor.parser ?? processor.Parser, processor.compiler ?? processor.Compiler]
    // Nuxt's compiler has unified's older name.
    const dropsLooseText = !processor.compiler
    Object.assign(this.#state, {parser, compiler})
    if (parser) processor.parser = (document, file) => this.#step(file, () => this.#parse(document, file))
    if (compiler) processor.compiler = (tree, file) => this.#compile(compiler, tree, file, dropsLooseText)
  }

  #parse(document: string, file: VFile): Node {
    const config = this.#host.configFor(file)
    if (!isPending(config)) return this.#dialectOf(config).parse(document, file)

    // A parser cannot wait, so it gives a draft. A config that is broken fails the second parse.
    const draft = new VFile(document)
    pageStateOf(draft).draftOf = {file, loading: config.catch(() => undefined)}
    const tree = attempt(() => this.#dialectOf(noConfig).parse(document, draft)) ?? {type: 'root', children: []}
    linkTree(tree, draft)
    return tree
  }

  /** Before any plugin runs, puts the warnings on the file and expands the tags. Gives the tree to go on with. */
  prepare(tree: Root, file: VFile): Pending<Root> {
    const ofTree = pageStateOfTree(tree)
    const draftOf = ofTree?.draftOf
    if (draftOf) {
      if (isInSyncRun(this.#processor)) throw cannotWait(draftOf.file)
      return draftOf.loading.then(() => this.prepare(this.#processor.parse(draftOf.file) as Root, file))
    }
    // The tree knows its config if it comes without its file. Neither does if it was parsed elsewhere.
    const parsedWith = ofTree?.config ?? pageStateOf(file).config
    return this.#step(file, () =>
      then(parsedWith ?? this.#host.configFor(file), (config) => {
        pageStateOf(file).config = config
        return then(this.#dialectOf(config).prepare(tree, file), () => tree)
      })
    )
  }

  /** At the plugin's own place among the others. */
  render(tree: Root, file: VFile): Pending<undefined> {
    const rendered = this.#step(file, () => this.#dialectOf(configUsedBy(file)).render(tree, file))
    pageStateOf(file).components = componentsIn(tree)
    return rendered
  }

  #compile(compiler: Compiler, tree: Node, file: VFile, dropsLooseText: boolean): ReturnType<Compiler> {
    const {config = pageStateOfTree(tree)?.config, components = []} = pageStateOf(file)
    if (!config) return compiler(tree, file)
    return this.#step(file, () => {
      restoreNames(components, tree)
      if (dropsLooseText) wrapLooseText(tree)
      const result = this.#dialectOf(config).withExtensions(() => compiler(tree, file))
      warnOfUnmapped(components, tree, result, file)
      return result
    })
  }

  /** Runs one step, which may be asynchronous, and then lets the host see the page. */
  #step<Result>(file: VFile, action: () => Result): Result {
    const succeed = <Value>(value: Value): Value => {
      relocateMessages(file)
      this.#host.afterStep(file)
      return value
    }
    const fail = (error: unknown): never => {
      relocateMessages(file, error)
      this.#host.afterStep(file)
      throw located(error, file)
    }
    try {
      const result = action()
      return isPending(result) ? (result.then(succeed, fail) as Result) : succeed(result)
    } catch (error) {
      return fail(error)
    }
  }

  #dialectOf(config: LoadedConfig): Dialect {
    const known = this.#dialects.get(config)
    if (known) return known
    this.#state.treatment ??= this.#host.treatmentFor(this.#state.compiler)
    const dialect = createDialect(this.#processor, this.#host.projectOf(config), this.#state.treatment)
    this.#dialects.set(config, dialect)
    return dialect
  }
}

function cannotWait(page: VFile): Error {
  const advice = 'Take `async` and `await` out of it'
  return new Error(`${findConfig(pathOf(page))} is asynchronous, and this pipeline cannot wait. ${advice}`)
}

export function usedTwice(): Error {
  return new Error('Two entries of remark-docara-tags are on one processor, and one reads docara.config. Keep only one')
}

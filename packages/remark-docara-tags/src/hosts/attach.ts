import type {Root} from 'mdast'
import type {Compiler, Parser, Pluggable, Processor, Transformer} from 'unified'
import {VFile} from 'vfile'
import {attachedParser, type Extended, reuseKey} from '../attach-parser.js'
import {findConfig} from '../config/find.js'
import type {LoadedConfig} from '../config/types.js'
import {type Pending, then} from '../pending.js'
import {remarkDocaraTags} from '../plugin.js'
import {remarkRenderDocaraTags} from '../render/plugin.js'
import {servesConfigs} from '../reuse/plugin.js'
import {pathOf} from '../reuse/stored-page.js'
import {allTags} from '../tags/all.js'
import {type Component, componentsIn, restoreNames, warnOfUnmapped} from './components.js'
import {createDialect, type Dialect, placesIn} from './dialect.js'
import {wrapLooseText} from './loose-text.js'
import {checkOptions, type Options} from './options.js'
import {configFor, noConfig, reuseFor} from './page-config.js'
import {located} from './report.js'
import {goFirst} from './waiting.js'
import {writesMarkdown} from './writes-markdown.js'

/** What differs between the hosts that run on unified. */
export interface Host {
  configFor(page: VFile): Pending<LoadedConfig>
  /** The entry that serves the pages of a config. `compiler` is the processor's own. */
  entryFor(config: LoadedConfig, compiler: Compiler | undefined): Pluggable
  /** Called after each step on a page, also after one that fails. */
  afterStep(page: VFile): void
}

const finishers = new WeakMap<object, () => void>()

/** As `attach`, for a host whose pipeline has no handlers: tags are rendered as by /render. */
export function attachAuto(
  processor: Processor,
  given: Readonly<Options> | null | undefined,
  afterStep: Host['afterStep']
): Transformer<Root> {
  const options = checkOptions(given)
  processor.use(refuseOtherEntries)
  return attach(processor, {
    configFor,
    afterStep,
    entryFor({tags = allTags}, compiler) {
      const {streaming, expand, ...shared} = options
      return writesMarkdown(processor, compiler)
        ? [remarkDocaraTags, {...shared, expand, tags}]
        : [remarkRenderDocaraTags, {...shared, streaming, tags}]
    }
  })
}

/** Sets a processor up to take each page's tags from its config. */
export function attach(processor: Extended, host: Host): Transformer<Root> {
  if (finishers.has(processor)) throw usedTwice()
  const places = placesIn(processor)
  /** The trees that stand in while a config loads. */
  const drafts = new WeakMap<Root, {file: VFile; loading: Promise<unknown>}>()
  const prepared = new WeakSet<VFile>()
  const dialects = new WeakMap<LoadedConfig, Dialect>()
  // By file and by tree, as a host may pass on only one of them.
  const parsedWith = new WeakMap<object, Dialect>()
  const components = new WeakMap<VFile, Component[]>()
  let ownParser: Parser | undefined
  let ownCompiler: Compiler | undefined

  finishers.set(processor, () => {
    ownParser = processor.parser ?? processor.Parser
    ownCompiler = processor.compiler ?? processor.Compiler
    if (ownParser) processor.parser = (document, file) => step(file, () => parse(document, file))
    if (ownCompiler) processor.compiler = wrapCompiler(ownCompiler)
  })
  processor.use(finish)
  servesConfigs.add(processor)

  goFirst(processor, function firstTurn(tree, file, canWait): Pending<Root> {
    const draft = drafts.get(tree)
    if (draft && !canWait) throw cannotWait(draft.file)
    if (draft) return draft.loading.then(() => firstTurn(processor.parse(draft.file) as Root, file, true))
    return file ? then(prepare(tree, file), () => tree) : tree
  })

  return (tree, file) =>
    // A run with no file, or the one that froze the processor, has had no first turn.
    then(prepared.has(file) ? undefined : prepare(tree, file), (): undefined => {
      prepared.delete(file)
      step(file, () => parsedWith.get(file)?.render(tree, file))
      components.set(file, componentsIn(tree))
    }) as undefined | Promise<undefined>

  /** Runs one step on a page, which may be asynchronous. */
  function step<Result>(file: VFile, action: () => Result): Result {
    const fail = (error: unknown): never => {
      host.afterStep(file)
      throw located(error, file)
    }
    const succeed = <Value>(value: Value): Value => {
      host.afterStep(file)
      return value
    }
    try {
      const result = action()
      return result instanceof Promise ? (result.then(succeed, fail) as Result) : succeed(result)
    } catch (error) {
      return fail(error)
    }
  }

  function prepare(tree: Root, file: VFile): Pending<undefined> {
    return step(file, () => {
      // There is none if the tree was parsed elsewhere, or copied.
      const known = parsedWith.get(tree) ?? parsedWith.get(file)
      return then(known ?? then(host.configFor(file), dialectOf), (dialect) => {
        parsedWith.set(file, dialect)
        prepared.add(file)
        return dialect.prepare(tree, file)
      })
    })
  }

  function dialectOf(config: LoadedConfig): Dialect {
    const known = dialects.get(config)
    if (known) return known
    const reuse = processor[reuseKey] ?? reuseFor(config)
    const dialect = createDialect(processor, ownParser ?? noParser, places, host.entryFor(config, ownCompiler), reuse)
    dialects.set(config, dialect)
    return dialect
  }

  function parse(document: string, file: VFile): Root {
    const config = host.configFor(file)
    if (config instanceof Promise) {
      const tree = draft(document)
      // A config that is broken fails the second parse.
      drafts.set(tree, {file, loading: config.catch(() => undefined)})
      return tree
    }

    const dialect = dialectOf(config)
    const tree = dialect.parse(document, file)
    parsedWith.set(file, dialect).set(tree, dialect)
    return tree
  }

  function draft(document: string): Root {
    try {
      return dialectOf(noConfig).parse(document, new VFile(document))
    } catch {
      return {type: 'root', children: []}
    }
  }

  function wrapCompiler(compiler: Compiler): Compiler {
    // Nuxt's compiler has unified's older name.
    const dropsLooseText = !processor.compiler
    return (tree, file) => {
      const dialect = parsedWith.get(file) ?? parsedWith.get(tree)
      if (!dialect) return compiler(tree, file)
      return step(file, () => {
        const found = components.get(file) ?? []
        restoreNames(found, tree)
        if (dropsLooseText) wrapLooseText(tree)
        const result = dialect.withExtensions(() => compiler(tree, file))
        warnOfUnmapped(found, tree, result, file)
        return result
      })
    }
  }
}

/** A plugin that joins the end of the list, where the parser and the compiler have been set. */
function finish(this: Processor): undefined {
  finishers.get(this)?.()
}

function refuseOtherEntries(this: Processor): undefined {
  if (attachedParser(this)) throw usedTwice()
}

function noParser(): never {
  throw new TypeError('Cannot parse without a parser, such as remark-parse')
}

function cannotWait(page: VFile): Error {
  const advice = 'Take `async` and `await` out of it'
  return new Error(`${findConfig(pathOf(page))} is asynchronous, and this pipeline cannot wait. ${advice}`)
}

function usedTwice(): Error {
  return new Error('Two entries of remark-docara-tags are on one processor, and one reads docara.config. Keep only one')
}

import type {Root} from 'mdast'
import type {Compiler, Parser, PluggableList, Processor, Transformer} from 'unified'
import {VFile} from 'vfile'
import {attachedSettings} from '../attach-parser.js'
import type {LoadedConfig} from '../config/types.js'
import {remarkDocaraTags} from '../plugin.js'
import {remarkRenderDocaraTags} from '../render/plugin.js'
import {allTags} from '../tags/all.js'
import {type Component, componentsIn, restoreNames, warnOfUnmapped} from './components.js'
import {createDialect, type Dialect, placesIn} from './dialect.js'
import {wrapLooseText} from './loose-text.js'
import {checkOptions, type Options} from './options.js'
import {configFor, noConfig, type Pending, then} from './page-config.js'
import {located} from './report.js'
import {delayRuns} from './waiting.js'
import {writesMarkdown} from './writes-markdown.js'

/** What differs between the hosts that run on unified. */
export interface Host {
  configFor(page: VFile): Pending<LoadedConfig>
  /** The entry that serves the pages of a config. `compiler` is the processor's own. */
  pluginsFor(config: LoadedConfig, compiler: Compiler | undefined): PluggableList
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
    pluginsFor({tags = allTags}, compiler) {
      if (!writesMarkdown(processor, compiler)) return [[remarkRenderDocaraTags, {...options, tags}]]
      const {streaming: _, ...forWriting} = options
      return [[remarkDocaraTags, {...forWriting, tags}]]
    }
  })
}

/** Sets a processor up to take each page's tags from its config. */
export function attach(processor: Processor, host: Host): Transformer<Root> {
  if (finishers.has(processor)) throw usedTwice()
  const places = placesIn(processor)
  const delayRun = delayRuns(processor)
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

  return (tree, file) => {
    const dialect = parsedWith.get(tree) ?? parsedWith.get(file)
    if (dialect) return transform(dialect, tree, file)
    // The tree was parsed elsewhere, or copied.
    return then(host.configFor(file), (config) => transform(dialectOf(config), tree, file))
  }

  function step<Result>(file: VFile, action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      throw located(error, file)
    } finally {
      host.afterStep(file)
    }
  }

  function dialectOf(config: LoadedConfig): Dialect {
    const dialect =
      dialects.get(config) ??
      createDialect(processor, ownParser ?? noParser, places, host.pluginsFor(config, ownCompiler))
    dialects.set(config, dialect)
    return dialect
  }

  function parse(document: string, file: VFile): Root {
    const config = host.configFor(file)
    if (config instanceof Promise) return delayRun(draft(document), file, config)

    const dialect = dialectOf(config)
    const tree = dialect.parse(document, file)
    parsedWith.set(file, dialect).set(tree, dialect)
    return tree
  }

  /** A tree to stand in while the config loads. */
  function draft(document: string): Root {
    try {
      return dialectOf(noConfig).parse(document, new VFile(document))
    } catch {
      return {type: 'root', children: []}
    }
  }

  function transform(dialect: Dialect, tree: Root, file: VFile): undefined {
    parsedWith.set(file, dialect)
    step(file, () => dialect.transform(tree, file))
    components.set(file, componentsIn(tree))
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
  if (attachedSettings(this)) throw usedTwice()
}

function noParser(): never {
  throw new TypeError('Cannot parse without a parser, such as remark-parse')
}

function usedTwice(): Error {
  return new Error('Two entries of remark-docara-tags are on one processor, and one reads docara.config. Keep only one')
}

import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {VFile} from 'vfile'
import {type Component, componentsIn, restoreNames, warnOfUnmapped} from './components.js'
import {configOf, noConfig, type PageConfig} from './page-config.js'
import {createDialect, type Dialect, type Host, placesIn} from './dialect.js'
import {keepLooseText} from './loose-text.js'
import type {Memory} from './auto/memory.js'
import {checkOptions, type Options} from './options.js'
import {printConfigWarnings, reporting} from './report.js'
import {pathOf} from './page-text.js'
import {delayRuns} from './waiting.js'

const finishers = new WeakMap<object, () => void>()

/** Sets a processor up to take each page's tags from its config. With no `memory`, nothing is printed. */
export function attach(
  processor: Processor,
  given: Readonly<Options> | null | undefined,
  memory: Memory | undefined
): Transformer<Root> {
  if (finishers.has(processor)) throw usedTwice()
  const host: Host = {processor, parse: noParser, places: placesIn(processor), options: checkOptions(given)}
  const dialects = new WeakMap<PageConfig, Dialect>()
  // By file and by tree, as a host may pass on only one of them.
  const parsedWith = new WeakMap<object, Dialect>()
  const components = new WeakMap<VFile, Component[]>()
  const delayRun = delayRuns(processor)

  finishers.set(processor, () => {
    if (Symbol.for('remark-docara-tags.settings') in processor) throw usedTwice()
    // Nuxt's compiler has unified's older name.
    const {parser = processor.Parser, compiler = processor.Compiler} = processor
    if (parser) {
      host.parse = parser
      processor.parser = parse
    }
    if (!compiler) return
    processor.compiler = (tree, file) => {
      const dialect = parsedWith.get(file) ?? parsedWith.get(tree)
      if (!dialect) return compiler(tree, file)
      return reporting(file, memory, () => {
        const found = components.get(file) ?? []
        restoreNames(found, tree)
        keepLooseText(tree, compiler)
        const result = dialect.withExtensions(() => compiler(tree, file))
        warnOfUnmapped(found, tree, result, file)
        return result
      })
    }
  })
  processor.use(finish)

  function dialectOf(config: PageConfig): Dialect {
    const dialect = dialects.get(config) ?? createDialect(host, config)
    dialects.set(config, dialect)
    return dialect
  }

  function parse(document: string, file: VFile): Root {
    const config = configFor(file)
    if (config instanceof Promise) return delayRun(draft(document), file, config)

    const dialect = dialectOf(config)
    const tree = reporting(file, memory, () => dialect.parse(document, file))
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

  function configFor(file: VFile): PageConfig | Promise<PageConfig> {
    memory?.visit(file)
    const config = configOf(pathOf(file))
    if (memory && !(config instanceof Promise)) printConfigWarnings(config, memory)
    return config
  }

  function transform(dialect: Dialect, tree: Root, file: VFile): undefined {
    parsedWith.set(file, dialect)
    reporting(file, memory, () => dialect.transform(tree, file))
    components.set(file, componentsIn(tree))
  }

  return (tree, file) => {
    const dialect = parsedWith.get(tree) ?? parsedWith.get(file)
    if (dialect) return transform(dialect, tree, file)
    // The tree was parsed elsewhere, or copied.
    const config = configFor(file)
    if (config instanceof Promise) return config.then((loaded) => transform(dialectOf(loaded), tree, file))
    return transform(dialectOf(config), tree, file)
  }
}

/** A plugin that joins the end of the list, where the parser and the compiler have been set. */
function finish(this: Processor): undefined {
  finishers.get(this)?.()
}

function noParser(): never {
  throw new TypeError('Cannot parse without a parser, such as remark-parse')
}

function usedTwice(): Error {
  return new Error('Two entries of remark-docara-tags are on one processor, and one reads docara.config. Keep only one')
}

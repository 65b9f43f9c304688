import {isOwnExtension} from 'remark-docara-tags/internal'
import {type PluggableList, unified} from 'unified'
import type {Dialect} from './parse.js'

type Parse = Parameters<Dialect>[0]
interface Syntax {
  micromarkExtensions?: Parameters<Parse>[0]
  fromMarkdownExtensions?: Parameters<Parse>[1]
}

/** Gives a function that adds the syntax of a config's `remarkPlugins` to a dialect. None of their transforms runs. */
export function pluginSyntax(plugins: unknown): (dialect: Dialect) => Dialect {
  const processor = unified().use((plugins ?? []) as PluggableList)
  const {micromarkExtensions = [], fromMarkdownExtensions} = processor.freeze().data() as Syntax
  const syntax = micromarkExtensions.filter((extension) => !isOwnExtension(extension))
  const nodes = fromMarkdownExtensions?.flat().filter((extension) => !isOwnExtension(extension))
  return (dialect) => (parse) => dialect((own) => parse([...own, ...syntax], nodes))
}

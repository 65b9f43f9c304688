// Finds the loader of `@next/mdx` in the rules for Turbopack and for webpack, and adds the plugin and our loader to it.
import {fileURLToPath} from 'node:url'
import {isRecord} from 'docara-tag-registry/internal'
import {loaderFor, type Printer, webpackLoaderFor} from '../bundler.js'
import type {Options} from '../options.js'
import type {Settings} from './plugin.js'

interface WebpackConfig {
  module: {rules: unknown[]}
}

interface NextConfig {
  turbopack?: {rules?: Record<string, unknown>}
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

interface MdxLoader {
  loader: string
  options: {remarkPlugins?: unknown[]}
}

export const pluginPath: string = fileURLToPath(new URL('plugin.js', import.meta.url))

export function withLoader(config: NextConfig, options: Options): NextConfig {
  // Turbopack keeps what a loader emits, and no loader can keep a page out of its cache.
  const forTurbopack = (mdx: MdxLoader): unknown[] => [loaderFor('bundler'), withPlugin(mdx, options, 'bundler')]
  const forWebpack = (mdx: MdxLoader): unknown[] => [
    webpackLoaderFor('plugin', options),
    withPlugin(mdx, options, 'plugin')
  ]

  const result: NextConfig = {
    ...config,
    webpack(given, context) {
      const webpack = config.webpack?.(given, context) ?? given
      webpack.module.rules = replaceMdxLoaders(webpack.module.rules, forWebpack)
      return webpack
    }
  }
  // `@next/mdx` makes a rule for Turbopack only if that runs.
  if (process.env.TURBOPACK || JSON.stringify(config.turbopack ?? {}).includes('mdx-js-loader')) {
    result.turbopack = {...config.turbopack, rules: replaceMdxLoaders(config.turbopack?.rules ?? {}, forTurbopack)}
  }
  return result
}

/** A copy of `rules`, with what `replace` gives in place of each MDX loader. Throws if there is none. */
function replaceMdxLoaders<Rules>(rules: Rules, replace: (mdx: MdxLoader) => unknown[]): Rules {
  let isFound = false

  function copy(value: unknown): unknown {
    if (Array.isArray(value)) {
      isFound ||= value.some(isMdxLoader)
      return value.flatMap((item) => (isMdxLoader(item) ? replace(item) : [copy(item)]))
    }
    if (!isRecord(value)) return value
    const keys = value === rules ? Object.keys(value) : ['loaders', 'oneOf', 'rules', 'use'].filter((key) => value[key])
    return keys.length > 0 ? {...value, ...Object.fromEntries(keys.map((key) => [key, copy(value[key])]))} : value
  }

  const result = copy(rules) as Rules
  if (isFound) return result
  throw new Error(
    'remark-docara-tags finds no loader of @next/mdx that runs remark plugins. Write `withDocaraTags(withMDX(config))`, in that order, and leave `experimental.mdxRs` off'
  )
}

function isMdxLoader(item: unknown): item is MdxLoader {
  return isRecord(item) && /[\\/]mdx-js-loader\b/.test(String(item.loader))
}

/** The plugin goes where `docaraTags()` stands, with its options, or else last. */
function withPlugin(mdx: MdxLoader, options: Options, printer: Printer): MdxLoader {
  const {remarkPlugins = []} = mdx.options
  const place = remarkPlugins.findIndex((entry) => Array.isArray(entry) && entry[0] === pluginPath)
  const [, given] = (remarkPlugins[place] ?? []) as [string?, Settings?]
  const entry = [pluginPath, {options: {...given?.options, ...options}, printer} satisfies Settings]
  const plugins = place === -1 ? [...remarkPlugins, entry] : remarkPlugins.with(place, entry)
  return {...mdx, options: {...mdx.options, remarkPlugins: plugins}}
}

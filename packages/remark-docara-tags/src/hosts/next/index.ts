import {checkOptions, type Options} from '../options.js'
import {wrapConfig} from '../wrap-config.js'
import {pluginPath, withLoader} from './rules.js'
import {endRun, startRun} from './without-loader.js'

export type {Options}

/** Adds tags to the MDX of a config that `@next/mdx` has made, or of the promise or function that gives one. */
export function withDocaraTags<Config extends object>(nextConfig: Config, options?: Readonly<Options> | null): Config {
  const checked = checkOptions(options)
  return wrapConfig(nextConfig, (config) => {
    endRun()
    return withLoader(config, checked)
  })
}

/**
 * An entry for `remarkPlugins` in `@next/mdx`. It is JSON, as Turbopack demands. With `withDocaraTags`, it sets the
 * place of the tags among the plugins. Without, each build compiles all pages again.
 */
export default function docaraTags(options?: Readonly<Options> | null): [plugin: string, settings: object] {
  return [pluginPath, {options: checkOptions(options), run: startRun()}]
}

// What the integration uses of Astro and Node. Spelled out here, so that neither is a dependency.
import type {Handler} from 'mdast-util-to-hast'

export interface RemarkSettings {
  remarkPlugins: unknown[]
  remarkRehype: {handlers?: Record<string, Handler | undefined>}
}

export interface MarkdownProcessor {
  name: string
  options: object
}

export interface AstroConfig {
  root: {href: string}
  integrations: ReadonlyArray<{name: string}>
  /** Astro 5 has no `processor`. */
  markdown: object & {processor?: MarkdownProcessor}
}

export interface SetupParameters {
  config: AstroConfig
  logger: {warn(message: string): void}
  updateConfig(config: object): unknown
  injectScript(stage: 'page-ssr', content: string): void
}

export interface AstroIntegration {
  name: string
  hooks: {
    'astro:config:setup'(parameters: SetupParameters): void
    'astro:config:done'(parameters: {config: AstroConfig}): void
  }
}

interface NodeModules {
  fs: {readFileSync(path: string, encoding: 'utf8'): string}
  module: {createRequire(from: string): (name: string) => unknown}
}

/** Asked for when needed, as the package imports none. Node has this from 20.16 on. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const {process} = globalThis as {process?: {getBuiltinModule?(name: Name): NodeModules[Name]}}
  return process?.getBuiltinModule?.(name)
}

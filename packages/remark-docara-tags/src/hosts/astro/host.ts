// What the integration uses of Astro. Spelled out here, so that Astro is no dependency.

export interface MarkdownProcessor {
  name: string
  options: object
}

export interface AstroConfig {
  root: {href: string}
  cacheDir?: {href: string}
  integrations: ReadonlyArray<{name: string}>
  /** Astro 5 has no `processor`. */
  markdown: object & {processor?: MarkdownProcessor}
}

export interface Logger {
  warn(message: string): void
  info(message: string): void
}

export interface SetupParameters {
  config: AstroConfig
  logger: Logger
  addWatchFile(path: string): void
  updateConfig(config: object): unknown
  injectScript(stage: 'page-ssr', content: string): void
}

export interface AstroIntegration {
  name: string
  hooks: {
    'astro:config:setup'(parameters: SetupParameters): void | Promise<void>
    'astro:config:done'(parameters: {config: AstroConfig}): void
    'astro:build:done'(): void
  }
}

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
  command?: string
  logger: Logger
  addWatchFile(path: string): void
  updateConfig(config: object): unknown
  injectScript(stage: 'page-ssr', content: string): void
}

/** Vite's. */
export interface Watcher {
  add(paths: string | string[]): unknown
  on(event: 'all', listener: (event: string, path: string) => void): unknown
  emit(event: 'change', path: string): unknown
}

export interface AstroIntegration {
  name: string
  hooks: {
    'astro:config:setup'(parameters: SetupParameters): void | Promise<void>
    'astro:config:done'(parameters: {config: AstroConfig}): void
    'astro:server:setup'(parameters: {server: {watcher: Watcher}}): void
    'astro:build:done'(): void
  }
}

// What the entry uses of Docusaurus and its bundler. Spelled out here, so that neither is a dependency.

export interface ParseParameters {
  filePath: string
  fileContent: string
  defaultParseFrontMatter: ParseFrontMatter
}

export interface ParsedPage {
  frontMatter: Record<string, unknown>
  content: string
}

export type ParseFrontMatter = (parameters: ParseParameters) => Promise<ParsedPage>

export interface SiteConfig {
  plugins?: readonly unknown[] | undefined
  markdown?: {parseFrontMatter?: ParseFrontMatter | undefined} | undefined
}

export interface SitePlugin {
  name: string
  getClientModules(): string[]
  configureWebpack(): {plugins: BundlerPlugin[]}
}

export interface BundlerPlugin {
  apply(compiler: {options: {module: {rules: Rule[]}}}): void
}

export interface Rule {
  use?: unknown
  oneOf?: Rule[]
  resourceQuery?: RegExp
}

export interface Loader {
  loader: string
  options?: {
    beforeDefaultRemarkPlugins?: unknown[]
    beforeDefaultRehypePlugins?: unknown[]
    recmaPlugins?: unknown[]
    [key: string]: unknown
  }
}

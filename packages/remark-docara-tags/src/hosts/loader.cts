// A loader that stands before MDX's. A remark plugin cannot talk to the bundler, so it leaves word for this one.
// CommonJS, as every bundler can load that.

/** What the bundler has to know of a page. */
interface Word {
  files: string[]
  missing: string[]
  isCacheable: boolean
  /** For the bundler to print, also when it takes the page from its cache. */
  warnings: string[]
}

/** The part of webpack's loader API that Rspack and Turbopack have too. */
interface LoaderContext {
  resourcePath: string
  getOptions(): {printer: string}
  addDependency(path: string): void
  addMissingDependency(path: string): void
  cacheable(isCacheable: boolean): void
  emitWarning(warning: Error): void
}

// By printer and path, as Docusaurus also compiles the start of a blog post by itself, with no printer.
const words = new Map<string, Word>()
/** A page is compiled for several targets at once. One that has failed is never taken out, so only the last few stay. */
const compiling = new Map<string, LoaderContext[]>()

const keyOf = (context: LoaderContext): string => `${context.getOptions().printer} ${context.resourcePath}`

function declareInputs(context: LoaderContext, {files, missing, isCacheable}: Word): void {
  for (const path of files) context.addDependency(path)
  for (const path of missing) context.addMissingDependency(path)
  if (!isCacheable) context.cacheable(false)
}

/** Runs before MDX's loader. */
function pitch(this: LoaderContext): void {
  const others = compiling.get(keyOf(this)) ?? []
  compiling.set(keyOf(this), [...others.slice(-3), this])
}

/** Passes word on at once. If the page fails, no loader runs after MDX's, and yet the bundler must watch its files. */
function leaveWord(printer: string, path: string, word: Word): void {
  const key = `${printer} ${path}`
  words.set(key, word)
  for (const context of compiling.get(key) ?? []) declareInputs(context, word)
}

/** Runs after MDX's loader, which may have taken the page from the compilation for another target. */
function loader(this: LoaderContext & {callback(...result: unknown[]): void}, ...result: unknown[]): void {
  const key = keyOf(this)
  compiling.set(key, compiling.get(key)?.filter((other) => other !== this) ?? [])
  const word = words.get(key)
  if (!word) {
    throw new Error(
      'The MDX loader of this host did not run remark-docara-tags, so the page would have no tags. See docs/hosts.md for the versions that work'
    )
  }
  declareInputs(this, word)
  for (const warning of word.warnings) this.emitWarning(Object.assign(new Error(warning), {stack: ''}))
  this.callback(null, ...result)
}

export = Object.assign(loader, {pitch, leaveWord})

interface LoaderContext {
  getOptions(): {keyFile: string}
  addDependency(file: string): void
}

/** Makes a page depend on the ledger's key, so that the bundler compiles it again when a tag changes. */
function keyLoader(this: LoaderContext, source: string): string {
  this.addDependency(this.getOptions().keyFile)
  return source
}

export = keyLoader

// CommonJS, so that this works as well in a host that compiles its config's imports, or bundles them.
function importNatively(url: string): Promise<object> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url)
}

export = {
  importNatively,
  threadFile: (): string => require.resolve('./esbuild-thread.cjs'),
  esbuildVersion: (): string => require('esbuild-wasm/package.json').version
}

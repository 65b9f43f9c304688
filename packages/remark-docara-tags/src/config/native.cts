// CommonJS, so that jiti loads only when there is a config, yet synchronously and in a bundler's sight; and so that
// `import()` stays Node's own in a host that compiles its config's imports.
import type {Jiti, JitiOptions} from 'jiti' with {'resolution-mode': 'import'}

function createJiti(from: string, options: JitiOptions): Jiti {
  return (require('jiti') as {createJiti: typeof createJiti}).createJiti(from, options)
}

function importNatively(url: string): Promise<object> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url)
}

export = {createJiti, importNatively}

// Runs esbuild's build for browsers, which starts no process and reads no file: a job brings its modules along.
import type {BuildFailure, BuildResult, Plugin} from 'esbuild-wasm'
import type {Job, Outcome} from './esbuild.js' with {'resolution-mode': 'import'}

// Node has it, and its types leave it to the DOM's.
declare const WebAssembly: {compile(bytes: Uint8Array): Promise<object>}

import fs = require('node:fs')
import threads = require('node:worker_threads')

const {port, signal} = threads.workerData as {port: threads.MessagePort; signal: Int32Array}
let starting: Promise<void> | undefined

async function run({modules, options}: Job): Promise<Outcome> {
  Object.assign(globalThis, {self: globalThis})
  const esbuild: typeof import('esbuild-wasm') = require('esbuild-wasm/lib/browser.js')
  starting ??= WebAssembly.compile(fs.readFileSync(require.resolve('esbuild-wasm/esbuild.wasm'))).then((wasmModule) =>
    esbuild.initialize({wasmModule, worker: false})
  )
  await starting
  const setup: Plugin['setup'] = ({onResolve, onLoad}) => {
    onResolve({filter: /^/}, ({importer, kind, path}) => {
      const id = modules[Number(importer)]?.targets?.[`${kind} ${path}`] ?? /^module:(\d+)$/.exec(path)?.[1]
      return id === undefined ? {external: true} : {path: String(id), namespace: 'module'}
    })
    onLoad({filter: /^/}, ({path}) => ({contents: modules[+path]?.contents, loader: modules[+path]?.loader}))
  }
  const {errors, warnings, metafile, outputFiles}: Partial<BuildResult> = await esbuild
    .build({
      ...options,
      entryPoints: ['module:0'],
      outfile: 'out.js',
      logLevel: 'silent',
      plugins: [{name: 'job', setup}]
    })
    .catch((failure: BuildFailure) => (failure.errors ? failure : Promise.reject(failure)))
  const output = (name: string): string => outputFiles?.find(({path}) => path.endsWith(name))?.text ?? ''
  return {errors: errors ?? [], warnings: warnings ?? [], metafile, code: output('.js'), map: output('.map')}
}

port.on('message', async (job: Job) => {
  port.postMessage(await run(job).catch(String))
  Atomics.store(signal, 0, 1)
  Atomics.notify(signal, 0)
})

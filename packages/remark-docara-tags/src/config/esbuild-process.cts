// Runs esbuild's build for browsers, which reads no file: a job brings its modules along.
import type {BuildFailure, BuildResult, Plugin} from 'esbuild-wasm'
import type {Job, Outcome} from './esbuild.js' with {'resolution-mode': 'import'}

// To optimize esbuild takes V8 longer than all jobs do. A flag holds for a whole process, hence one of its own.
require('node:v8').setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation')
const {WebAssembly} = Object.assign(Object(globalThis), {self: globalThis})
const esbuild: typeof import('esbuild-wasm') = require('esbuild-wasm/lib/browser.js')
const wasm: Buffer = require('node:fs').readFileSync(require.resolve('esbuild-wasm/esbuild.wasm'))
const ready = esbuild.initialize({wasmModule: new WebAssembly.Module(wasm), worker: false})

async function run({modules, options}: Job): Promise<Outcome> {
  const setup: Plugin['setup'] = ({onResolve, onLoad}) => {
    onResolve({filter: /^/}, ({importer, kind, path}) => {
      const id = modules[+importer]?.targets?.[`${kind} ${path}`] ?? /^module:(\d+)$/.exec(path)?.[1]
      return id === undefined ? {external: true} : {path: String(id), namespace: 'module'}
    })
    onLoad({filter: /^/}, ({path}) => ({contents: modules[+path]?.contents, loader: modules[+path]?.loader}))
  }
  await ready
  const result: Partial<BuildResult> = await esbuild
    .build({...options, entryPoints: ['module:0'], outfile: '0.js', logLevel: 'silent', plugins: [{name: '_', setup}]})
    .catch((failure: BuildFailure) => (failure.errors ? failure : Promise.reject(failure)))
  const {errors = [], warnings = [], metafile, outputFiles} = result
  // Each fault of a module has its place, so this is one of esbuild's own.
  const crash = errors.find(({location}) => !location)
  if (crash) throw crash.text
  const output = (ending: string): string => outputFiles?.find(({path}) => path.endsWith(ending))?.text ?? ''
  return {errors, warnings, metafile, code: output('.js'), map: output('.map')}
}

process.on('message', async (job: Job) => process.send?.({outcome: await run(job).catch(String)}))
process.on('disconnect', () => process.exit())

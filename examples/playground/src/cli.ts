import {readdirSync, readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {type BuildOptions, build, context} from 'esbuild'

const usage = `Usage: npm run playground [-- --port NUMBER]   serve it on 127.0.0.1
       npm run playground -- build FOLDER      write it as static files`

const root = fileURLToPath(new URL('..', import.meta.url))

/** The text of each sample, by its name. */
function readSamples(): Record<string, string> {
  const folder = join(root, 'samples')
  return Object.fromEntries(
    readdirSync(folder).map((file) => [file.replace(/\.md$/, ''), readFileSync(join(folder, file), 'utf8')])
  )
}

const options: BuildOptions = {
  absWorkingDir: root,
  entryPoints: ['src/browser/playground.ts', 'src/browser/preview.ts', 'public/*'],
  entryNames: '[name]',
  loader: {'.html': 'copy', '.svg': 'copy', '.webm': 'copy'},
  define: {SAMPLES: JSON.stringify(readSamples())},
  bundle: true,
  minify: true,
  // The preview has no origin, so a module would need CORS headers from the host.
  format: 'iife'
}

async function serve(port: number | undefined): Promise<void> {
  const bundler = await context({...options, outdir: 'served', write: false})
  try {
    await bundler.rebuild()
    const server = await bundler.serve({host: '127.0.0.1', ...(port !== undefined && {port})})
    console.log(`The playground is at http://127.0.0.1:${server.port}/`)
  } catch (error) {
    await bundler.dispose()
    throw error
  }
}

try {
  const {values, positionals} = parseArgs({
    options: {port: {type: 'string'}, help: {type: 'boolean', short: 'h'}},
    allowPositionals: true
  })
  const [command, folder, ...rest] = positionals
  if (values.help) console.log(usage)
  else if (command === 'build' && folder && rest.length === 0) {
    await build({...options, outdir: resolve(folder)})
    console.log(`Wrote the playground to ${resolve(folder)}`)
  } else if (!command && /^\d*$/.test(values.port ?? '')) await serve(values.port ? Number(values.port) : undefined)
  else throw new Error(usage)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}

import {existsSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {Command, InvalidArgumentError} from 'commander'
import type {BuildOptions} from './builder.js'
import {formatProblem, InputError, messageOf} from './problems.js'
import {toBoolean} from './read/data.js'

interface BuildFlags {
  out?: string
  env: string
  strict?: boolean
}

const demo = fileURLToPath(new URL('../demo', import.meta.url))
const siteArgument = ['[DIR]', "the site's folder (default: the current one if it is a site, else the demo)"] as const

function siteFolder(given: string | undefined): string {
  return resolve(given ?? (existsSync('source') ? '.' : demo))
}

/** The site whose `source` folder a path lies in. */
function siteAround(path: string): string | undefined {
  const parent = dirname(path)
  if (parent === path) return undefined
  return join(parent, 'source') === path && existsSync(path) ? parent : siteAround(parent)
}

function buildOptions(folder: string | undefined, {out, env, strict}: BuildFlags): BuildOptions {
  return {root: siteFolder(folder), out: resolve(out ?? `build_${env}`), env, strict}
}

function matching(pattern: RegExp, expected: string): (value: string) => string {
  return (value) => {
    if (pattern.test(value)) return value
    throw new InvalidArgumentError(`Expected ${expected}.`)
  }
}

const program = new Command('npm run site --').description('Builds a Docara site, without PHP.').showHelpAfterError()

function buildCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument(...siteArgument)
    .option('--out <DIR>', 'the output folder (default: build_local, or build_ and the --env)')
    .option('--env <NAME>', 'the environment that the config sees', matching(/^[\w-]+$/, 'a word'), 'local')
    .option('--strict', 'fail on warnings')
}

buildCommand('build', 'build a site').action(async (folder: string | undefined, flags: BuildFlags) => {
  await (await import('./commands/build.js')).build(buildOptions(folder, flags))
})

buildCommand('dev', 'serve a site on this computer, and reload the browser when a file changes')
  .option('--port <NUMBER>', 'the port (default: 3000, or a free one)', matching(/^\d{1,5}$/, 'a number'))
  .action(async (folder: string | undefined, flags: BuildFlags & {port?: string}) => {
    const port = flags.port === undefined ? undefined : Number(flags.port)
    await (await import('./commands/dev.js')).dev({...buildOptions(folder, flags), port})
  })

program
  .command('init')
  .description('start a new site')
  .argument('<DIR>', 'the folder for it')
  .action(async (folder: string) => (await import('./commands/init.js')).init(resolve(folder)))

program
  .command('create')
  .description('write a new page and its menu entry')
  .argument('<PATH>', 'such as en/guide/install, or the path of the new file')
  .argument(...siteArgument)
  .option(
    '--category [true|false]',
    "whether the first folder is a category, listed in the top menu (default: the site's mode)",
    matching(/^(?:true|false)$/, 'true or false')
  )
  .action(async (path: string, folder: string | undefined, {category}: {category?: string | true}) => {
    const root = siteFolder(folder ?? siteAround(resolve(path)))
    await (await import('./commands/create.js')).create({root, path, category: toBoolean(category)})
  })

// A handler runs between turns of the event loop, so a signal never splits the commit of a build.
for (const [signal, status] of Object.entries({SIGHUP: 129, SIGINT: 130, SIGTERM: 143})) {
  process.on(signal, () => process.exit(status))
}

try {
  await program.parseAsync()
} catch (error) {
  const message = messageOf(error)
  console.error(
    error instanceof InputError ? formatProblem({...error.place, severity: 'error', message}) : `error: ${message}`
  )
  process.exit(1)
}

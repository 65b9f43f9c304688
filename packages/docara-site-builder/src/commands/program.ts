import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {Command, CommanderError, InvalidArgumentError, Option} from 'commander'
import {messageOf} from 'docara-tag-registry/internal'
import {importAtOnce} from '../import-at-once.js'
import {startEarly} from '../markdown/threads.js'
import {formatProblem, InputError} from '../problems.js'
import {toBoolean, toNumber} from '../read/values.js'
import type {BuildOptions} from '../stages.js'

interface BuildFlags {
  out?: string
  env: string
  strict?: boolean
  port?: string
}

const {version}: {version: string} = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'))
const demo = fileURLToPath(new URL('../../demo', import.meta.url))
// Only the repository has the demo.
const hasDemo = existsSync(demo)
const siteDefault = hasDemo ? 'the current one if it is a site, else the demo' : 'the current one'
const siteArgument = ['[DIR]', `the site's folder (default: ${siteDefault})`] as const

function siteFolder(given: string | undefined): string {
  return resolve(given ?? (existsSync('source') || !hasDemo ? '.' : demo))
}

/** The site whose `source` folder a path lies in. */
function siteAround(path: string): string | undefined {
  const parent = dirname(path)
  if (parent === path) return undefined
  return join(parent, 'source') === path && existsSync(path) ? parent : siteAround(parent)
}

function buildOptions(
  folder: string | undefined,
  {out, env, strict, port}: BuildFlags
): BuildOptions & {port?: number} {
  return {root: siteFolder(folder), out: resolve(out ?? `build_${env}`), env, strict, port: toNumber(port)}
}

function matching(pattern: RegExp, expected: string): (value: string) => string {
  return (value) => {
    if (pattern.test(value)) return value
    throw new InvalidArgumentError(`Expected ${expected}.`)
  }
}

function addBuildCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument(...siteArgument)
    .option('--out <DIR>', 'the output folder (default: build_local, or build_ and the --env)')
    .option('--env <NAME>', 'the environment that the config sees', matching(/^[\w-]+$/, 'a word'), 'local')
}

/** Each command is loaded only when it runs. */
function createProgram(onResult: (succeeded: boolean) => void): Command {
  const name = process.env.npm_lifecycle_event === 'site' ? 'npm run site --' : 'docara'
  const program = new Command(name)
    .description('Builds a Docara site, without PHP.')
    .version(version, '-v, --version')
    .showHelpAfterError()
    .exitOverride()

  const strict = new Option('--strict', 'fail on warnings')
  const port = new Option('--port <NUMBER>', 'the port (default: 3000, or a free one)').argParser(
    matching(/^\d{1,5}$/, 'a number')
  )

  addBuildCommand(program, 'build', 'build a site')
    .addOption(strict)
    .action(async (folder: string | undefined, flags: BuildFlags) => {
      const options = buildOptions(folder, flags)
      await startEarly(options.root)
      const {build} = await importAtOnce<typeof import('./build.js')>(new URL('build.js', import.meta.url))
      onResult(await build(options))
    })

  addBuildCommand(program, 'dev', 'serve a site on this computer, and reload the browser when a file changes')
    .alias('serve')
    .addOption(strict)
    .addOption(port)
    .action(async (folder: string | undefined, flags: BuildFlags) => {
      await (await import('./dev.js')).dev(buildOptions(folder, flags))
    })

  addBuildCommand(program, 'preview', 'serve a built site on this computer, as it will be published')
    .addOption(port)
    .action(async (folder: string | undefined, flags: BuildFlags) => {
      onResult(await (await import('./preview.js')).preview(buildOptions(folder, flags)))
    })

  program
    .command('init')
    .description('start a new site')
    .argument('[DIR]', 'the folder for it (default: the current one)')
    .action(async (folder = '.') => (await import('./init.js')).init(resolve(folder)))

  program
    .command('create')
    .description('write a new page and its menu entry, or a new item of a collection')
    .argument('<PATH>', 'such as en/guide/install or posts/hello, or the path of the new file')
    .argument(...siteArgument)
    .option(
      '--category [true|false]',
      "whether the first folder is a category, listed in the top menu (default: the site's mode)",
      matching(/^(?:true|false)$/, 'true or false')
    )
    .action(async (path: string, folder: string | undefined, {category}: {category?: string | true}) => {
      const root = siteFolder(folder ?? siteAround(resolve(path)))
      onResult(await (await import('./create.js')).create({root, path, category: toBoolean(category)}))
    })
  return program
}

/** Returns the exit status. `dev` and `preview` go on serving after that. */
export async function runCommand(args: string[]): Promise<number> {
  let status = 0
  try {
    const program = createProgram((succeeded) => {
      status = succeeded ? 0 : 1
    })
    await program.parseAsync(args, {from: 'user'})
    return status
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode
    const message = messageOf(error)
    console.error(
      error instanceof InputError ? formatProblem({...error.place, severity: 'error', message}) : `error: ${message}`
    )
    return 1
  }
}

import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {vi} from 'vitest'

export type Files = Record<string, string | Buffer>

export const fromRoot = (...parts) => join(fileURLToPath(new URL('../..', import.meta.url)), ...parts)

/** What to undo when the current test file ends, the last first. */
export const cleanUps: (() => unknown)[] = []

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), content)
  }
}

/** The real path of a folder with `files`, which lasts for the current test file. */
export function tempFolder(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'docara-')))
  cleanUps.push(() => rmSync(folder, {recursive: true, force: true}))
  writeFiles(folder, files)
  return folder
}

/** Waits until `check` no longer throws, and gives its result. */
export function eventually<Result>(check: () => Result | Promise<Result>) {
  return vi.waitFor(check, {timeout: 60_000, interval: 25})
}

/** Signals a process until it has `closed`. Node may drop one signal just as a program stops listening for it. */
export async function endProcess(signal: () => unknown, closed: Promise<unknown>) {
  signal()
  const again = setInterval(signal, 2000)
  await closed.finally(() => clearInterval(again))
}

/** The environment of a user's shell, without what npm, pnpm and Vitest put in it, which may lead into the workspace. */
export function shellEnv() {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?!config_(?:registry|cache))|VITEST|FORCE_COLOR$|NODE_(?:ENV|PATH)$|INIT_CWD$|BASE_URL$|MODE$|DEV$|PROD$|SSR$)/.test(
        name
      )
  )
  const folders = (process.env.PATH ?? '').split(delimiter)
  const PATH = folders.filter((folder) => !folder.endsWith(join('node_modules', '.bin'))).join(delimiter)
  return {...Object.fromEntries(inherited), PATH, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1'}
}

export function run(command, args, cwd = fromRoot()) {
  const {status, stdout, stderr} = spawnSync(command, args, {cwd, env: shellEnv(), encoding: 'utf8', timeout: 600_000})
  return {status, stdout, stderr, output: `${stdout}${stderr}`}
}

export function mustRun(command, args, cwd) {
  const {status, stdout, output} = run(command, args, cwd)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`)
  return stdout
}

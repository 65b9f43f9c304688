import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {onTestFinished} from 'vitest'

export const fromRoot = (...parts) => join(fileURLToPath(new URL('../..', import.meta.url)), ...parts)

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), content)
  }
}

/** A folder with `files` that lasts for the current test. */
export function tempFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'docara-tags-'))
  onTestFinished(() => rmSync(folder, {recursive: true, force: true}))
  writeFiles(folder, files)
  return folder
}

/** The environment of a user's shell, without what npm and Vitest put in it. */
export function shellEnv() {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?!config_(?:registry|cache))|VITEST|FORCE_COLOR$|NODE_ENV$|INIT_CWD$|BASE_URL$|MODE$|DEV$|PROD$|SSR$)/.test(
        name
      )
  )
  return {...Object.fromEntries(inherited), NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1'}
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

// Installs and builds parts of the workspace. Plain JavaScript, since it runs before anything is installed.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const pnpm = 'pnpm@10.34.10'

/**
 * Runs a set-up step. Its output goes to standard error, which keeps standard output for the job's result.
 *
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function step(command, args) {
  const {status, error} = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32' && command === 'npx',
    env: {...process.env, DOCARA_WORKSPACE_INSTALL: '1', npm_config_loglevel: 'warn'}
  })
  if (status === 0) return
  console.error(`Set-up failed: ${command} ${args.join(' ')}${error ? ` (${error.message})` : ''}`)
  process.exit(status ?? 1)
}

/**
 * @param {string | undefined} project
 * @returns {string} The file that holds the hash of the lockfile from which `project` was installed.
 */
function stampOf(project) {
  return join(root, 'node_modules', `.installed-${basename(project ?? 'all')}`)
}

/**
 * Installs what one project needs, or the whole workspace, unless that was done for this lockfile.
 *
 * @param {string} [project] A folder of the workspace.
 * @returns {void}
 */
export function install(project) {
  const lockHash = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex')
  const stamps = [stampOf(undefined), stampOf(project)]
  if (stamps.some((stamp) => existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash)) return

  console.error(`Installing ${project ?? 'the workspace'}…`)
  const filters = project ? ['--filter', '{.}', '--filter', '{packages/*}', '--filter', `{${project}}`] : []
  const flags = ['--frozen-lockfile', '--config.confirmModulesPurge=false', '--reporter=append-only']
  step('npx', ['--yes', pnpm, 'install', ...flags, ...filters])
  writeFileSync(stampOf(project), lockHash)
}

/**
 * @param {string[]} args
 * @returns {void}
 */
export function tsc(args) {
  step(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...args])
}

// Installs and builds parts of the workspace. Plain JavaScript, since it runs before anything is installed.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, dirname, join, relative} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** The packages under the plugin. */
export const lowerPackages = ['docara-tag-registry', 'micromark-extension-docara-tags', 'mdast-util-docara-tags']

/** What every job needs. */
export const pluginPackages = [...lowerPackages, 'remark-docara-tags']

const pnpm = 'pnpm@10.34.10'

/**
 * Runs a set-up step. Its output goes to standard error, which keeps standard output for the job's result.
 *
 * @param {string} command
 * @param {string[]} [args] Without them, `command` is a line for the shell, which Windows needs to start npx.
 * @returns {void}
 */
function step(command, args) {
  const {status, error} = spawnSync(command, args ?? [], {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: !args,
    env: {...process.env, DOCARA_WORKSPACE_INSTALL: '1', npm_config_loglevel: 'warn'}
  })
  if (status === 0) return
  console.error(`Set-up failed: ${[command, ...(args ?? [])].join(' ')}${error ? ` (${error.message})` : ''}`)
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
 * Installs what some projects need, or the whole workspace, unless that was done for this lockfile.
 *
 * @param {string[]} [projects] Folders of the workspace.
 * @returns {void}
 */
export function install(projects) {
  const lockHash = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex')
  const stamps = (projects ?? [undefined]).map(stampOf)
  /** @type {(stamp: string) => boolean} */
  const isCurrent = (stamp) => existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash
  if (isCurrent(stampOf(undefined)) || stamps.every(isCurrent)) return

  console.error(`Installing ${projects?.join(', ') ?? 'the workspace'}…`)
  // `...` adds the projects that one depends on, which are compiled with it.
  const filters = projects
    ? ['{.}', ...['packages/remark-docara-tags', ...projects].map((folder) => `{${folder}}...`)]
    : []
  const flags = ['--frozen-lockfile', '--config.confirmModulesPurge=false', '--reporter=append-only']
  step(['npx --yes', pnpm, 'install', ...flags, ...filters.map((filter) => `--filter "${filter}"`)].join(' '))
  for (const stamp of stamps) writeFileSync(stamp, lockHash)
}

/**
 * @param {string[]} args
 * @returns {void}
 */
export function tsc(args) {
  step(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...args])
}

/**
 * @param {string} from A file.
 * @param {string} to
 * @returns {string} The specifier by which `from` imports `to`.
 */
export function specifier(from, to) {
  return `./${relative(dirname(from), to).replaceAll('\\', '/')}`.replace(/^\.\/(?=\.\.)/, '')
}

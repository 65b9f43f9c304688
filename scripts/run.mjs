// The entry of every npm script: sets up what the job needs, then runs it.
import {spawn, spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {install, root, tsc} from './workspace.mjs'

/**
 * @typedef {object} Job
 * @property {string[]} [projects] The only projects to install and build; the whole workspace when absent.
 * @property {string[]} [command] A script and its arguments.
 * @property {string[]} [after] Scripts to run after the command, if that passes.
 * @property {string} [node] The Node that runs it.
 * @property {boolean} [inCallerFolder] Whether paths in the arguments are relative to where npm was called.
 */

const tools = ['packages/docara-site-builder', 'packages/docara-language-server']
const vitest = ['test/node_modules/vitest/vitest.mjs', 'run', '--config', 'test/vitest.config.ts']

/** @type {Record<string, Job>} */
const jobs = {
  start: {projects: ['examples/unified'], command: ['examples/unified/dist/cli.js'], inCallerFolder: true},
  site: {
    projects: ['packages/docara-site-builder'],
    command: ['packages/docara-site-builder/dist/cli.js'],
    inCallerFolder: true
  },
  reference: {
    projects: ['examples/site-builder'],
    command: ['examples/site-builder/dist/main.js'],
    inCallerFolder: true
  },
  mdx: {projects: ['examples/mdx'], command: ['examples/mdx/dist/cli.js']},
  astro: {
    projects: ['examples/astro'],
    // Astro 7 needs a newer Node than the rest does.
    node: 'examples/astro/node_modules/node/bin/node',
    command: ['examples/astro/node_modules/astro/bin/astro.mjs', '--root', 'examples/astro']
  },
  build: {projects: ['packages/remark-docara-tags']},
  playground: {
    projects: ['examples/playground'],
    command: ['examples/playground/dist/cli.js'],
    inCallerFolder: true
  },
  pack: {projects: tools, command: ['scripts/pack.mjs'], inCallerFolder: true},
  test: {projects: [...tools, 'test'], command: [...vitest, '--project', 'production', '--project', 'development']},
  'test:hosts': {command: [...vitest, '--project', 'hosts']},
  lint: {
    command: ['test/node_modules/@biomejs/biome/bin/biome', 'check', '--error-on-warnings'],
    after: ['scripts/check-circles.mjs', 'scripts/check-layers.mjs']
  },
  bench: {command: ['test/bench/dist/main.js']},
  typecheck: {}
}

const [name = '', ...args] = process.argv.slice(2)
const job = jobs[name]
if (!job) throw new Error(`Unknown job "${name}". Use one of: ${Object.keys(jobs).join(', ')}`)

install(job.projects)
const compiled = job.projects?.filter((project) => existsSync(join(root, project, 'tsconfig.json')))
tsc(['--build', ...(compiled ?? ['.'])])

if (job.command) {
  const [script = '', ...flags] = job.command
  const cwd = job.inCallerFolder ? (process.env.INIT_CWD ?? process.cwd()) : root
  const env = {ASTRO_TELEMETRY_DISABLED: '1', ...process.env}
  const child = spawn(job.node ? join(root, job.node) : process.execPath, [join(root, script), ...flags, ...args], {
    cwd,
    env,
    stdio: 'inherit'
  })
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => child.kill(signal))
  child.on('exit', (code) => {
    if (code !== 0) process.exit(code ?? 1)
    const results = job.after?.map((script) => spawnSync(process.execPath, [join(root, script)], {stdio: 'inherit'}))
    process.exit(results?.some(({status}) => status !== 0) ? 1 : 0)
  })
}

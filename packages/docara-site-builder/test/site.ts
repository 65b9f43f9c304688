// Sites in temporary folders, driven through the command line's own code. `spawn` is for what needs a process.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import * as fs from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect, vi} from 'vitest'
import {cleanUps, endProcess, eventually, type Files, tempFolder, writeFiles} from '../../../test/support/files.js'
import {runCommand} from '../dist/commands/program.js'
import {loadEnv} from '../dist/config/env.js'

export {eventually, type Files}

export const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
export const demo = fileURLToPath(new URL('../demo', import.meta.url))
export const manual = fileURLToPath(new URL('../../../../shared/corpus/docara-manual', import.meta.url))

function resultOf(status: number, stdout: string, stderr: string) {
  const lines = (severity: RegExp) =>
    stderr
      .split('\n')
      .filter((line) => severity.test(line))
      .map((line) => line.replace('source/docs/', ''))
  return {status, stdout, stderr, problems: lines(/: (?:error|warning): /), infos: lines(/: info: /)}
}

/** A path that starts with a language is short for one in `source/docs`. */
const inSite = (path: string) => path.replace(/^(?:en|ru|ar)\//, 'source/docs/$&')

export class TestSite {
  root = tempFolder()
  out = join(this.root, 'build_local')

  constructor(files: Files = {}) {
    this.write(files)
  }

  file(path: string) {
    return join(this.root, inSite(path))
  }

  write(files: Files) {
    for (const [path, content] of Object.entries(files)) writeFiles(this.root, {[inSite(path)]: content})
  }

  remove(path: string) {
    fs.rmSync(this.file(path), {recursive: true})
  }

  read(path: string) {
    return fs.readFileSync(this.file(path), 'utf8')
  }

  start(args: string[], env: Record<string, string> = {}) {
    const child = spawn(process.execPath, [cli, ...args], {cwd: this.root, env: {...process.env, ...env}})
    const run = {child, stdout: '', stderr: '', closed: once(child, 'close')}
    child.stdout.setEncoding('utf8').on('data', (text) => (run.stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text) => (run.stderr += text))
    cleanUps.push(() => endProcess(() => child.kill(), run.closed))
    return run
  }

  async spawn(args: string[], env?: Record<string, string>) {
    const run = this.start(args, env)
    const [status] = await run.closed
    return resultOf(status, run.stdout, run.stderr)
  }

  /** Runs a command in this process, so one at a time. */
  async run(args: string[], env: Record<string, string> = {}) {
    const printed = {stdout: '', stderr: ''}
    const print = (stream: keyof typeof printed, end: string) => (text: unknown) => {
      printed[stream] += text + end
      return true
    }
    const spies = [
      vi.spyOn(console, 'log').mockImplementation(print('stdout', '\n')),
      vi.spyOn(console, 'error').mockImplementation(print('stderr', '\n')),
      vi.spyOn(process.stdout, 'write').mockImplementation(print('stdout', '')),
      vi.spyOn(process.stderr, 'write').mockImplementation(print('stderr', ''))
    ]
    const cwd = process.cwd()
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
    process.chdir(this.root)
    try {
      return resultOf(await runCommand(args), printed.stdout, printed.stderr)
    } finally {
      process.chdir(cwd)
      // The site's .env leaves the environment when another is loaded.
      loadEnv(this.out)
      vi.unstubAllEnvs()
      for (const spy of spies) spy.mockRestore()
    }
  }

  /** Builds, and expects that to succeed. */
  async build(args: string[] = [], env?: Record<string, string>) {
    const result = await this.run(['build', ...args], env)
    expect(result.status, result.stderr).toBe(0)
    return result
  }

  async serve(command: 'dev' | 'preview') {
    const run = this.start([command, '--port', '0'])
    const url = await eventually(() => /http:\S+/.exec(run.stdout)?.[0] ?? expect.fail(run.stderr))
    return Object.assign(run, {url})
  }

  /** A page by its URL, or another output file by its path. */
  html(path: string) {
    return fs.readFileSync(join(this.out, path, path.endsWith('/') ? 'index.html' : ''), 'utf8')
  }

  article(path: string) {
    return /<article[^>]*>(.*)<\/article>/s.exec(this.html(path))?.[1]?.trim()
  }

  has(path: string) {
    return fs.existsSync(join(this.out, path, path.endsWith('/') ? 'index.html' : ''))
  }

  /** The links of one of the theme's menus, as `label url`. */
  menu(path: string, name: 'sidebar' | 'top-menu' | 'breadcrumbs' | 'pager' | 'languages' | 'outline') {
    const nav = new RegExp(`<nav[^>]* class="docara-${name}".*?</nav>`, 's').exec(this.html(path))?.[0] ?? ''
    return [...nav.matchAll(/<a href="([^"]*)"[^>]*>(?:<small>.*?<\/small> )?(.*?)<\/a>/g)].map(
      ([, url, label]) => `${label} ${url}`
    )
  }
}

/** Every file and folder under a folder, with the files' bytes. */
export function snapshot(folder: string, skip?: RegExp) {
  const paths = fs.readdirSync(folder, {recursive: true, encoding: 'utf8'}).filter((path) => !skip?.test(path))
  const contentOf = (file: string) => (fs.lstatSync(file).isFile() ? fs.readFileSync(file, 'latin1') : null)
  return Object.fromEntries(paths.sort().map((path) => [path, contentOf(join(folder, path))]))
}

export function php(array: string) {
  return `<?php\nreturn ${array};\n`
}

/** Pages whose heading is their path. */
export function pages(...paths: string[]): Files {
  return Object.fromEntries(paths.map((path) => [`${path}.md`, `# ${path}\n`]))
}

/** Matches problems by place and by a part of their message, in any order. */
export function expectProblems(actual: string[], expected: [place: string, message: string][]) {
  const unmatched = expected.filter(
    ([place, message]) => !actual.some((line) => line.startsWith(`${place}: `) && line.includes(message))
  )
  expect(unmatched, actual.join('\n')).toEqual([])
  expect(actual).toHaveLength(expected.length)
}

import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {appendFileSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {setTimeout as sleep} from 'node:timers/promises'
import {repository} from '../../bench/dist/measure.js'

export const cliOf = (checkout: string): string => join(checkout, 'packages/docara-site-builder/dist/cli.js')
export const builderCli: string = cliOf(repository)

export function expectIn(file: string, text: string): void {
  if (!readFileSync(file, 'utf8').includes(text)) throw new Error(`${file} lacks ${text}`)
}

/** The seconds that a whole Node process takes. */
export function timeProcess(cwd: string, args: string[]): number {
  const start = performance.now()
  const {status, stderr} = spawnSync(process.execPath, args, {cwd, encoding: 'utf8'})
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`)
  return (performance.now() - start) / 1000
}

let edits = 0

/** Adds a paragraph to a page, and returns its text. */
export function edit(file: string): string {
  const text = `Edit number ${++edits}.`
  appendFileSync(file, `\n${text}\n`)
  return text
}

/** For each save, the seconds until the server has told the browser to reload and served the new page. */
export async function timeReloads(cwd: string, file: string, page: string, saves: number): Promise<number[]> {
  const server = spawn(process.execPath, [builderCli, 'dev', '--port', '0'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit']
  })
  try {
    let url: string | undefined
    for await (const line of createInterface(server.stdout)) {
      url = /http:\S+/.exec(line)?.[0]
      if (url) break
    }
    server.stdout.resume()
    const events = (await fetch(`${url}.docara/events`)).body?.getReader()
    await events?.read()
    const seconds: number[] = []
    for (let save = 0; save < saves; save++) {
      await sleep(2000)
      const start = performance.now()
      const text = edit(file)
      await events?.read()
      const served = await (await fetch(url + page)).text()
      seconds.push((performance.now() - start) / 1000)
      if (!served.includes(text)) throw new Error('The reload came before the new page.')
    }
    await events?.cancel()
    return seconds
  } finally {
    server.kill()
    await once(server, 'close')
  }
}

/** The peak memory, in bytes, of a running process and its children. Linux keeps each one's high-water mark. */
function peakMemory(pid: number | string): number {
  try {
    const own = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean)
    return children.reduce((sum, child) => sum + peakMemory(child), own)
  } catch {
    return 0
  }
}

/** Times a build, and on Linux watches its memory, Pagefind's process included. */
export async function measureBuild(cwd: string): Promise<{seconds: number; bytes?: number}> {
  const start = performance.now()
  const build = spawn(process.execPath, [builderCli, 'build', '--strict'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit']
  })
  let bytes = 0
  const watch = setInterval(() => {
    bytes = Math.max(bytes, peakMemory(build.pid ?? 0))
  }, 50)
  const [status] = await once(build, 'exit')
  clearInterval(watch)
  if (status !== 0) throw new Error('The build failed.')
  return {seconds: (performance.now() - start) / 1000, bytes: bytes || undefined}
}

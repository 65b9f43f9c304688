import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

export const repository: string = fileURLToPath(new URL('../../..', import.meta.url))

export interface Job {
  name: string
  run: () => string
  rounds: number
}

/** A row's name, with today's figures and the earlier ones. */
export type Comparison = [name: string, figures: number[][]]

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN
}

/** What each job returns in each round. They take turns, in a new order each round, after warming up. */
export function sample(jobs: Array<() => number>, rounds: number): number[][] {
  const times = jobs.map((): number[] => [])
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    // In a fixed order, one job would always pay for collecting the same other job's garbage.
    const order = jobs.map((_, index) => ({index, rank: Math.random()})).sort((a, b) => a.rank - b.rank)
    for (const {index} of order) {
      const time = jobs[index]?.() ?? Number.NaN
      if (round >= 0) times[index]?.push(time)
    }
  }
  return times
}

export function takeTurns(jobs: Array<() => number>, rounds: number): number[] {
  return sample(jobs, rounds).map(median)
}

export function timed(job: () => unknown): () => number {
  return () => {
    const start = performance.now()
    job()
    return performance.now() - start
  }
}

/** The median milliseconds of each job, as they take turns. */
export function race(jobs: Array<() => unknown>, rounds: number): number[] {
  return takeTurns(jobs.map(timed), rounds)
}

/** The geometric mean of the ratios of two jobs' turns, with twice its standard error. That tells a change from noise. */
export function pairedRatio([first = [], second = []]: number[][]): string {
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length
  const logs = first.map((time, round) => Math.log(time / (second[round] ?? Number.NaN)))
  const middle = mean(logs)
  const error = Math.sqrt(mean(logs.map((value) => (value - middle) ** 2)) / logs.length)
  return `${Math.exp(middle).toFixed(2)}${error > 0 ? ` ± ${(2 * error).toFixed(2)}` : ''}`
}

/** Runs a script beside this one in a process of its own, and returns the numbers that it prints. */
export function inNewProcess(script: string, args: string[], nodeFlags: string[] = []): number[] {
  const path = fileURLToPath(new URL(script, import.meta.url))
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, path, ...args], {encoding: 'utf8'}))
}

export function printTable(head: string[], rows: string[][]): void {
  console.log(`${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`)
}

export function printComparison(title: string, rows: Comparison[]): void {
  printTable(
    [title, 'Today', 'Earlier', 'Ratio'],
    rows.map(([name, figures]) => [name, ...figures.map((all) => median(all).toFixed(1)), pairedRatio(figures)])
  )
}

import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

export const repository: string = fileURLToPath(new URL('../../..', import.meta.url))

export interface Job {
  name: string
  run: () => string
  rounds: number
}

/** A row's name, with today's figure and the earlier one. */
export type Comparison = [name: string, figures: number[]]

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN
}

/** The median of what each job returns. They take turns, in a new order each round, after warming up. */
export function takeTurns(jobs: Array<() => number>, rounds: number): number[] {
  const times = jobs.map((): number[] => [])
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    // In a fixed order, one job would always pay for collecting the same other job's garbage.
    const order = jobs.map((_, index) => ({index, rank: Math.random()})).sort((a, b) => a.rank - b.rank)
    for (const {index} of order) {
      const time = jobs[index]?.() ?? Number.NaN
      if (round >= 0) times[index]?.push(time)
    }
  }
  return times.map(median)
}

/** The median milliseconds of each job, as they take turns. */
export function race(jobs: Array<() => unknown>, rounds: number): number[] {
  const timed = (job: () => unknown) => (): number => {
    const start = performance.now()
    job()
    return performance.now() - start
  }
  return takeTurns(jobs.map(timed), rounds)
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
    rows.map(([name, [today = 0, earlier = 0]]) => [
      name,
      today.toFixed(1),
      earlier.toFixed(1),
      (today / earlier).toFixed(2)
    ])
  )
}

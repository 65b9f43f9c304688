import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN
}

/** The median milliseconds of each job. They take turns, in a new order each round, after warming up. */
export function race(jobs: Array<() => unknown>, rounds: number): number[] {
  const times = jobs.map((): number[] => [])
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    // In a fixed order, one job would always pay for collecting the same other job's garbage.
    const order = jobs.map((_, index) => ({index, rank: Math.random()})).sort((a, b) => a.rank - b.rank)
    for (const {index} of order) {
      const start = performance.now()
      jobs[index]?.()
      if (round >= 0) times[index]?.push(performance.now() - start)
    }
  }
  return times.map(median)
}

/** Runs a script beside this one in a process of its own, and returns the numbers that it prints. */
export function inNewProcess(script: string, args: string[], nodeFlags: string[] = []): number[] {
  const path = fileURLToPath(new URL(script, import.meta.url))
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, path, ...args], {encoding: 'utf8'}))
}

export function printTable(head: string[], rows: string[][]): void {
  console.log(`${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`)
}

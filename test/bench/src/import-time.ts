import {execFileSync} from 'node:child_process'
import {median, printTable} from './measure.js'

const rivals = ['remark-directive', 'remark-docara-tags/render', 'remark-docara-tags']
const rounds = 21

/** The milliseconds that importing `name` takes in a new process, after `loaded`. */
function timeImport(project: string, loaded: string[], name: string): number {
  const script = `
    for (const name of ${JSON.stringify(loaded)}) await import(name)
    const start = performance.now()
    await import('${name}')
    console.log(performance.now() - start)`
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], {cwd: project}))
}

/** `project` has the rivals installed, and `remark`, the packages of a pipeline. */
export function benchmarkImport(project: string, remark: string[]): void {
  const times = rivals.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of rivals.entries()) times[index]?.push(timeImport(project, remark, name))
  }

  const medians = times.map(median)
  printTable(
    ['Import, after remark’s', 'ms', 'Ratio to remark-directive'],
    medians.map((time, index) => [`\`${rivals[index]}\``, time.toFixed(1), (time / (medians[0] ?? 0)).toFixed(2)])
  )
}

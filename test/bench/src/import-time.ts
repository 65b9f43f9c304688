import {execFileSync} from 'node:child_process'
import {printTable, takeTurns} from './measure.js'

export const entries: string[] = ['remark-docara-tags/render', 'remark-docara-tags']
const rivals = ['remark-directive', ...entries]
export const importRounds = 21

/** The milliseconds that importing `name` takes in a new process, after `loaded`. */
export function timeImport(project: string, loaded: string[], name: string): number {
  const script = `
    for (const name of ${JSON.stringify(loaded)}) await import(name)
    const start = performance.now()
    await import('${name}')
    console.log(performance.now() - start)`
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], {cwd: project}))
}

/** `project` has the rivals installed, and `remark`, the packages of a pipeline. */
export function benchmarkImport(project: string, remark: string[]): void {
  const medians = takeTurns(
    rivals.map((name) => () => timeImport(project, remark, name)),
    importRounds
  )
  printTable(
    ['Import, after remark’s', 'ms', 'Ratio to remark-directive'],
    medians.map((time, index) => [`\`${rivals[index]}\``, time.toFixed(1), (time / (medians[0] ?? 0)).toFixed(2)])
  )
}

import {execFileSync} from 'node:child_process'
import {printTable, takeTurns} from './measure.js'

export const entries: string[] = ['remark-docara-tags/render', 'remark-docara-tags']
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

/** Both projects have `remark`, the packages of a pipeline. `packed` has remark-directive too. */
export function benchmarkImport(packed: string, fromGit: string, remark: string[]): void {
  const rows = [
    {project: packed, name: 'remark-directive', note: ''},
    ...entries.map((name) => ({project: packed, name, note: ''})),
    ...entries.map((name) => ({project: fromGit, name, note: ', installed from git'}))
  ]
  const medians = takeTurns(
    rows.map(
      ({project, name}) =>
        () =>
          timeImport(project, remark, name)
    ),
    importRounds
  )
  const [directive = 0] = medians
  printTable(
    ['Import, after remark’s', 'ms', 'Ratio to remark-directive'],
    medians.map((time, index) => [
      `\`${rows[index]?.name}\`${rows[index]?.note}`,
      time.toFixed(1),
      (time / directive).toFixed(2)
    ])
  )
}

import {hostilePages} from './hostile-pages.js'
import {inNewProcess, printTable} from './measure.js'

export function benchmarkLimits(): void {
  const rows = Object.keys(hostilePages).map((name) => {
    const run = (size: number): number[] =>
      inNewProcess('limits-process.js', [name, String(size)], ['--max-old-space-size=512'])
    const [small, large] = [run(2000), run(20_000)]
    const both = (index: number): string => `${small[index]?.toFixed(0)} → ${large[index]?.toFixed(0)}`
    return [name, both(0), both(1), ((large[1] ?? 0) / (small[1] ?? 0)).toFixed(1), both(2)]
  })
  printTable(['Page', 'kB', 'ms', 'Time ratio', 'MB added'], rows)
}

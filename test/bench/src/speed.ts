import {inNewProcess, median, printTable, race} from './measure.js'
import {checkContainers, containerPage, ordinaryPage} from './pages.js'
import {bare, directive, docara, markdoc, markdownItRival, mdc, type Rival} from './rivals.js'

const ours = docara()
const ratio = (a = Number.NaN, b = Number.NaN): string => (a / b).toFixed(2)

function containerJob(rival: Rival, count: number, depth: number): () => string {
  const page = containerPage(rival, count, depth)
  checkContainers(rival, rival.render(page), count, depth)
  return () => rival.render(page)
}

function raceRivals(): void {
  const rivals = [ours, directive, mdc, bare, markdoc, markdownItRival]
  const pages = [
    {name: '200 containers, flat', count: 200, depth: 1, rounds: 61},
    {name: '200 containers, nested five deep', count: 200, depth: 5, rounds: 61},
    {name: '200 containers, flat, with remark-gfm', count: 200, depth: 1, rounds: 61, gfm: true},
    {name: '2,000 containers, flat', count: 2000, depth: 1, rounds: 15}
  ]

  const rows = pages.map(({name, count, depth, rounds, gfm}) => {
    const times = race(
      rivals.map((rival) =>
        containerJob(gfm ? {...rival, render: rival.renderGfm ?? rival.render} : rival, count, depth)
      ),
      rounds
    )
    return [name, ...times.map((time) => time.toFixed(0)), ratio(times[0], Math.min(...times.slice(1, 3)))]
  })
  printTable(['Page, in ms', ...rivals.map(({name}) => name), 'Ratio to the faster remark rival'], rows)
}

function racePairs(): void {
  const pages = Array.from({length: 5}, (_, number) => ordinaryPage(number))
  const ordinary = (rival: Rival) => (): string => pages.map(rival.render).join('')
  if (ordinary(ours)() !== ordinary(bare)()) throw new Error('The plugin changes a page without tags')

  const pairs: Array<[string, Array<() => string>, number]> = [
    ['2,000 containers against 200', [containerJob(ours, 2000, 1), containerJob(ours, 200, 1)], 11],
    ['Pages without tags, against bare remark', [ordinary(ours), ordinary(bare)], 301],
    ['500 registered tags against 5', [containerJob(docara(500), 200, 1), containerJob(ours, 200, 1)], 101]
  ]
  const rows = pairs.map(([name, jobs, rounds]) => {
    const times = race(jobs, rounds)
    return [name, ...times.map((time) => `${time.toFixed(1)} ms`), ratio(...times)]
  })

  const peak = ({name}: Rival): number => median([1, 2, 3].flatMap(() => inNewProcess('memory-process.js', [name])))
  const peaks = [peak(ours), peak(directive)]
  const memory = ['Peak memory at 2,000, against remark-directive', ...peaks.map((mb) => `${mb.toFixed(0)} MB`)]
  printTable(['Comparison', 'First', 'Second', 'Ratio'], [...rows, [...memory, ratio(...peaks)]])
}

export function benchmarkSpeed(): void {
  raceRivals()
  racePairs()
}

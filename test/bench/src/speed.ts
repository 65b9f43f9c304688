import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import type {Pluggable} from 'unified'
import {inNewProcess, type Job, median, printTable, race} from './measure.js'
import {checkContainers, containerPage, ordinaryPage} from './pages.js'
import {bare, directive, docara, markdoc, markdownItRival, mdc, type Rival} from './rivals.js'

const ours = docara()
const ratio = (a = Number.NaN, b = Number.NaN): string => (a / b).toFixed(2)

interface Page {
  count: number
  depth?: number
  /** Another syntax, for the rivals that run on remark. */
  plugin?: Pluggable
  /** What stands before the containers, in that syntax. */
  head?: string
}

const frontMatter = '---\ntitle: Boxes\ntags: [one, two]\n---\n\n'
const mdx = "import {version} from './version.js'\n\n# Boxes in {version}\n\n"
const containerPages: Array<[name: string, page: Page, rounds: number]> = [
  ['200 containers, flat', {count: 200}, 61],
  ['200 containers, nested five deep', {count: 200, depth: 5}, 61],
  ['200 containers, flat, with remark-gfm', {count: 200, plugin: remarkGfm}, 61],
  ['200 containers, flat, with front matter', {count: 200, plugin: remarkFrontmatter, head: frontMatter}, 61],
  ['200 containers, flat, with MDX', {count: 200, plugin: remarkMdx, head: mdx}, 61],
  ['2,000 containers, flat', {count: 2000}, 15]
]

function containerJob(rival: Rival, {count, depth = 1, plugin, head = ''}: Page): () => string {
  const render = (plugin && rival.renderBeside?.(plugin)) ?? rival.render
  const page = head + containerPage(rival, count, depth)
  checkContainers(rival, render(page), count, depth)
  return () => render(page)
}

function raceRivals(): void {
  const rivals = [ours, directive, mdc, bare, markdoc, markdownItRival]
  const rows = containerPages.map(([name, page, rounds]) => {
    const times = race(
      rivals.map((rival) => containerJob(rival, page)),
      rounds
    )
    return [name, ...times.map((time) => time.toFixed(0)), ratio(times[0], Math.min(...times.slice(1, 3)))]
  })
  printTable(['Page, in ms', ...rivals.map(({name}) => name), 'Ratio to the faster remark rival'], rows)
}

const ordinaryPages = Array.from({length: 5}, (_, number) => ordinaryPage(number))
const ordinary = (rival: Rival) => (): string => ordinaryPages.map(rival.render).join('')
const ordinaryRounds = 301

function racePairs(): void {
  if (ordinary(ours)() !== ordinary(bare)()) throw new Error('The plugin changes a page without tags')

  const pairs: Array<[string, Array<() => string>, number]> = [
    ['2,000 containers against 200', [containerJob(ours, {count: 2000}), containerJob(ours, {count: 200})], 11],
    ['Pages without tags, against bare remark', [ordinary(ours), ordinary(bare)], ordinaryRounds],
    ['500 registered tags against 5', [containerJob(docara(500), {count: 200}), containerJob(ours, {count: 200})], 101]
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

/** The plugin's own turns in the rows above. */
export function speedJobs(): Job[] {
  return [
    ...containerPages.map(([name, page, rounds]) => ({name, run: containerJob(ours, page), rounds})),
    {name: 'Pages without tags', run: ordinary(ours), rounds: ordinaryRounds}
  ]
}

export function benchmarkSpeed(): void {
  raceRivals()
  racePairs()
}

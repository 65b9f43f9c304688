import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import {loadConfig} from 'remark-docara-tags/config'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import {type Job, pairedRatio, printTable, sample, timed} from './measure.js'
import {ordinaryPage} from './pages.js'

const pageCount = 900
const pagesPerTurn = 10
const part =
  '## Install\n\nRun the **installer**, and read [the notes](/notes).\n\n- Linux\n- macOS\n\n!callout tip\nBack up first.\n!endcallout\n'
const code = Array.from({length: 20}, (_, index) => `export const value${index} = compute(${index})`).join('\n')

const rounds = pageCount / pagesPerTurn

/** Writes the parts into `root`. The first job is the yardstick of the others. */
export function reuseJobs(root: string): Job[] {
  writeFileSync(join(root, 'part.md'), part)
  writeFileSync(join(root, 'code.js'), code)

  /** Renders the next few pages at each call, so that the rivals take many short turns. */
  function job(plugins: PluggableList, ending: string): () => string {
    const processor = unified().use([remarkParse, ...plugins, render, remarkRehype, rehypeStringify])
    let number = 0
    const next = (): string =>
      String(processor.processSync({path: join(root, `${number}.md`), value: `${ordinaryPage(number++)}\n${ending}`}))
    return () => Array.from({length: pagesPerTurn}, next).join('')
  }

  const writtenOut = `${part}\n\`\`\`js\n${code}\n\`\`\`\n`
  const on: PluggableList = [[reuse, {root}]]
  const jobs = [
    {name: 'The text written out, with reuse off', run: job([], writtenOut), rounds},
    {name: 'Each includes a part and a snippet', run: job(on, '!include part.md\n\n!snippet code.js\n'), rounds},
    {name: 'Reuse is on, and unused', run: job(on, writtenOut), rounds}
  ]
  if (new Set(jobs.map(({run}) => run())).size > 1) throw new Error('The pages differ')
  return jobs
}

/** A page with 200 uses of a tag that is written in Markdown, and the same text written out. */
async function tagJobs(root: string): Promise<(() => string)[]> {
  const text = (name: string, body: string): string => `**${name}**, a number\n\n${body}\n`
  writeFileSync(join(root, 'field.md'), `---\ntitleAttr: name\n---\n${text('!var[name]', '!body')}`)
  writeFileSync(join(root, 'docara.config.mjs'), "export default {reuse: true, tags: ['./field.md']}")
  const {tags} = await loadConfig(root)
  const processor = unified().use([remarkParse, [reuse, {root}], [render, {tags}], remarkRehype, rehypeStringify])
  const body = 'How many rows to return. See [the guide](/guide) for `more`.'
  const jobs = [(name: string) => `!field ${name}\n${body}\n!endfield\n`, (name: string) => text(name, body)].map(
    (use) => {
      const value = Array.from({length: 200}, (_, index) => use(`limit${index}`)).join('\n')
      return () => String(processor.processSync({path: join(root, 'page.md'), value}))
    }
  )
  if (new Set(jobs.map((job) => job())).size > 1) throw new Error('The pages differ')
  return jobs
}

export async function benchmarkReuse(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'docara-reuse-'))
  try {
    const jobs = reuseJobs(root)
    const [plain = [], ...others] = sample(
      jobs.map(({run}) => timed(run)),
      rounds
    )
    const ofTags = pairedRatio(sample((await tagJobs(root)).map(timed), rounds))
    printTable(
      [`${pageCount} pages`, 'Ratio to the text written out'],
      [
        ...others.map((times, index) => [jobs[index + 1]?.name ?? '', pairedRatio([times, plain])]),
        ['One page with 200 uses of a tag in Markdown', ofTags]
      ]
    )
  } finally {
    rmSync(root, {recursive: true})
  }
}

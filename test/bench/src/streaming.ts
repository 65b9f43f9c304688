import {copyFileSync, existsSync, mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {buildSync} from 'esbuild'
import {type Browser, chromium} from 'playwright-core'
import {installPacked} from './install.js'
import {median, printTable} from './measure.js'

/** From the app of the streaming tests. */
declare function show(text: string, streaming: boolean, app: string): Promise<{time: number; isLate: boolean}>

const executablePath = process.env.CHROMIUM_PATH ?? '/usr/bin/chromium'
const apps = ['streamdown', 'plain', 'plain-unrepaired']
const answerLength = 20_000
const pieceLength = 12

const prose = (step: number): string =>
  `## Step ${step}\n\nEach of the ${step} workers reads **its own** queue, and writes what it found to \`out/${step}\`. ` +
  `A job that fails goes back to the queue, *once*, and is then reported.\n\n` +
  `- Check the log of worker ${step}.\n- Compare it with the last run.\n- Keep both for a week.\n\n`
const tags = (step: number): string =>
  `!callout tip Before step ${step}\nMake a **backup**, with !kbd[Ctrl+S].\n\nIt takes a minute.\n!endcallout\n\n` +
  `!tabs\n!tab npm\nRun \`npm run step-${step}\`.\n\nThen wait for the report.\n!endtab\n\n` +
  `!tab pnpm\nRun \`pnpm step-${step}\`.\n\nThen wait for the report.\n!endtab\n!endtabs\n\n`

/** The sections of the answer, each of prose and then tags. */
function sections(): string[] {
  const all: string[] = []
  for (let step = 1; all.join('').length < answerLength; step += 2) all.push(prose(step), prose(step + 1), tags(step))
  return all
}

function bundleApp(project: string): string {
  installPacked(project, ['react@19', 'react-dom@19', 'react-markdown@10', 'rehype-sanitize@6', 'streamdown@2'])
  for (const [name, copy = name] of [['streaming-app.jsx', 'app.jsx'], ['streamdown-answer.jsx']] as const)
    copyFileSync(new URL(`../../hosts/${name}`, import.meta.url), join(project, copy))
  const entry = {absWorkingDir: project, entryPoints: ['app.jsx'], outdir: 'out'}
  buildSync({...entry, bundle: true, minify: true, jsx: 'automatic'})
  return join(project, 'out/app.js')
}

/** For each app, the milliseconds of each text. The apps take turns, in a page each. */
async function timePieces(browser: Browser, script: string, texts: string[]): Promise<number[][]> {
  const runs = await Promise.all(apps.map(async (app) => ({app, page: await browser.newPage(), times: [] as number[]})))
  for (const {page} of runs) {
    await page.setContent('<main></main>')
    await page.addScriptTag({path: script})
  }
  for (const text of texts) {
    for (const {app, page, times} of runs) {
      const {time, isLate} = await page.evaluate(({text, app}) => show(text, true, app), {text, app})
      if (isLate) throw new Error(`${app} rendered after the clock was stopped`)
      times.push(time)
    }
  }
  if (!(await runs[0]?.page.locator('.docara-tabs').count())) throw new Error('The tags were not rendered')
  return runs.map(({times}) => times)
}

/** What a piece costs near the end of a long answer, in streamdown with the set-up of docs/streaming.md and without. */
export async function benchmarkStreaming(): Promise<void> {
  if (!existsSync(executablePath)) return console.log('Streaming is skipped: set CHROMIUM_PATH\n')
  const all = sections()
  const answer = all.join('')
  const pieces: Array<{text: string; inTag: boolean}> = []
  let start = all.slice(0, -12).join('').length
  for (const section of all.slice(-12)) {
    for (let length = pieceLength; length < section.length; length += pieceLength) {
      pieces.push({text: answer.slice(0, start + length), inTag: section.startsWith('!')})
    }
    start += section.length
  }

  const project = mkdtempSync(join(tmpdir(), 'docara-streaming-'))
  const browser = await chromium.launch({executablePath, args: ['--disable-gpu', '--disable-background-networking']})
  try {
    const times = await timePieces(
      browser,
      bundleApp(project),
      pieces.map(({text}) => text)
    )
    const row = (name: string, counts: (inTag: boolean) => boolean): string[] => {
      // The first quarter warms up.
      const counted = pieces.map(({inTag}, index) => index >= pieces.length / 4 && counts(inTag))
      const [ours = 0, ...others] = times.map((list) => median(list.filter((_, index) => counted[index])))
      return [name, ours.toFixed(1), ...others.flatMap((other) => [other.toFixed(1), (ours / other).toFixed(2)])]
    }
    printTable(
      ['A piece at 20 kB, in ms', 'With tags', 'streamdown alone', 'Ratio', 'Alone, without its repairs', 'Ratio'],
      [row('All pieces', () => true), row('In prose', (inTag) => !inTag), row('In a tag', (inTag) => inTag)]
    )
  } finally {
    await browser.close()
    rmSync(project, {recursive: true, force: true})
  }
}

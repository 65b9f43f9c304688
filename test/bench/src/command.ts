// The command `docara-tags` beside remark, as whole processes on one folder.
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {pairedRatio, printTable, repository, sample, timed} from './measure.js'
import {ordinaryPage} from './pages.js'

type Timed = () => number

const rounds = 3
const bin = join(repository, 'packages/remark-docara-tags/bin.js')
const yardstick = fileURLToPath(new URL('command-process.js', import.meta.url))
const tags = `!callout tip Back up
Press !kbd[Ctrl+S] in version !var[version].
!endcallout

!tabs
\`\`\`sh [npm]
npm install tool
\`\`\`
!tab Other
!include _part.md
!endtab
!endtabs
`

function writePages(root: string, count: number): string {
  const folder = join(root, String(count))
  mkdirSync(folder)
  writeFileSync(join(folder, '_part.md'), 'Run the **installer**.\n')
  for (let number = 0; number < count; number++)
    writeFileSync(join(folder, `${number}.md`), `---\ntitle: Page ${number}\n---\n\n${ordinaryPage(number)}\n${tags}`)
  return folder
}

/** Each condition has a variable of its own, so each doubles the editions. */
function writeConditions(root: string, count: number): string {
  const folder = join(root, `conditions-${count}`)
  const names = Array.from({length: count}, (_, index) => `v${index}`)
  const body = names.map((name) => `!if ${name}\nOn !kbd[a].\n!else\nOff.\n!endif\n`).join('\n')
  mkdirSync(folder)
  for (let number = 0; number < 30; number++)
    writeFileSync(join(folder, `${number}.md`), `---\n${names.map((name) => `${name}: true\n`).join('')}---\n\n${body}`)
  return folder
}

export function benchmarkCommand(): void {
  const root = mkdtempSync(join(tmpdir(), 'docara-command-'))
  const node = (...args: string[]): Timed => timed(() => execFileSync(process.execPath, args, {cwd: root}))
  const ratio = (...jobs: Timed[]): string => pairedRatio(sample(jobs, rounds))
  try {
    writeFileSync(join(root, 'docara.config.mjs'), "export default {reuse: true, variables: {version: '2'}}")
    const [pages, many] = [writePages(root, 900), writePages(root, 9000)]
    const plain = node(bin, 'plain', pages, '--out', 'a')
    const inSmallHeap = node('--max-old-space-size=64', bin, 'plain', many, '--out', 'c', '--llms')
    const [check, checkMany] = [pages, many].map((folder) =>
      node('--max-old-space-size=512', bin, 'check', '--strict', folder)
    ) as [Timed, Timed]
    const [few, more] = [30, 300].map((count) => node(bin, 'check', '--strict', writeConditions(root, count))) as [
      Timed,
      Timed
    ]
    printTable(
      ['The command, on 900 pages', 'Ratio'],
      [
        ['`plain`, to remark’s parse and stringify', ratio(plain, node(yardstick, 'markdown', pages, 'b'))],
        ['`plain --llms` on 9,000 pages in a heap of 64 MB, to `plain`', (inSmallHeap() / plain()).toFixed(1)],
        ['`check`, to rendering through `/auto`', ratio(check, node(yardstick, 'html', pages))],
        ['`check` on 9,000 pages in a heap of 512 MB, to `check`', (checkMany() / check()).toFixed(1)],
        ['`check` on 30 pages of 300 conditions, to 30 pages of 30', ratio(more, few)]
      ]
    )
  } finally {
    rmSync(root, {recursive: true})
  }
}

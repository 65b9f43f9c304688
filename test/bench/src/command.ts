// The command `docara-tags` beside remark, as whole processes on one folder.
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {pairedRatio, printTable, repository, sample, timed} from './measure.js'
import {ordinaryPage} from './pages.js'

const rounds = 4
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

export function benchmarkCommand(): void {
  const root = mkdtempSync(join(tmpdir(), 'docara-command-'))
  const node = (...args: string[]): (() => number) => timed(() => execFileSync(process.execPath, args, {cwd: root}))
  const ratio = (...jobs: (() => number)[]): string => pairedRatio(sample(jobs, rounds))
  try {
    writeFileSync(join(root, 'docara.config.mjs'), "export default {reuse: true, variables: {version: '2'}}")
    const [pages, many] = [writePages(root, 900), writePages(root, 9000)]
    const plain = node(bin, 'plain', pages, '--out', 'a')
    const inSmallHeap = node('--max-old-space-size=64', bin, 'plain', many, '--out', 'c', '--llms')
    printTable(
      ['The command, on 900 pages', 'Ratio'],
      [
        ['`plain`, to remark’s parse and stringify', ratio(plain, node(yardstick, 'markdown', pages, 'b'))],
        ['`plain --llms` on 9,000 pages in a heap of 64 MB, to `plain`', (inSmallHeap() / plain()).toFixed(1)]
      ]
    )
  } finally {
    rmSync(root, {recursive: true})
  }
}

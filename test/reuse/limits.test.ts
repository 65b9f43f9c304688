// Each page runs in a process with a heap of 512 MB, and gives its result or names the limit.
import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {tempFolder} from '../support/files'

const program = `
  import {readFileSync} from 'node:fs'
  import html from 'rehype-stringify'
  import render from 'remark-docara-tags/render'
  import reuse from 'remark-docara-tags/reuse'
  import parse from 'remark-parse'
  import rehype from 'remark-rehype'
  import {unified} from 'unified'
  const root = process.argv[1]
  const processor = unified().use([parse, [reuse, {root, variables: {v: 'x'.repeat(9999)}}], render, rehype, html])
  const file = await processor.process(readFileSync(root + '/page.md')).catch((error) => error.reason)
  console.log(String(file).slice(-200))`

const times = (count, line) => Array.from({length: count}, (_, index) => line(index)).join('\n')

test.each([
  [
    '300 sections of one glossary',
    times(300, (n) => `!include a.md#term-${n}`),
    times(300, (n) => `# Term ${n}\n\n${'word '.repeat(25)}last${n}\n`),
    'last299'
  ],
  [
    '300 regions of one file',
    times(300, (n) => `!snippet a.md#r${n}`),
    times(300, (n) => `// #region r${n}\n${'code\n'.repeat(200)}last${n}\n// #endregion`),
    'last299'
  ],
  [
    'a part that is one long code block',
    '!include a.md',
    `~~~\n${'a[0] = `b` * {c}\n'.repeat(100_000)}last\n~~~`,
    'last'
  ],
  ['490,000 list items', '!include a.md', '- a\n'.repeat(490_000), 'more than 200,000 lines and signs of markup'],
  ['a long value 40,000 times', `~~~js vars\n${'!var[v]\n'.repeat(40_000)}~~~`, '', 'more than 20,000,000 characters'],
  [
    'all lines 2,000 times',
    `!snippet a.md lines=${'1-,'.repeat(2000)}1`,
    'a\n'.repeat(5000),
    'more than 100,000 lines'
  ],
  ['regions that never close', '!snippet a.md', `${'# region a\n'.repeat(200_000)}last`, 'last']
])('%s', (_, page, part, end) => {
  const root = tempFolder({'page.md': page, 'a.md': part})
  const args = ['--max-old-space-size=512', '--input-type=module', '--eval', program, root]
  const {stdout, stderr} = spawnSync(process.execPath, args, {cwd: join(import.meta.dirname, '..'), encoding: 'utf8'})
  expect(stdout, stderr).toContain(end)
})

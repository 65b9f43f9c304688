// Jest runs the plugin in a realm of its own, and the config in Node's.
import {expect, test} from 'vitest'
import {run} from '../support/files'
import {packedProject} from './packed'

const config = `import {allTags} from 'remark-docara-tags/tags'

const late = {type: 'late', openRegex: /^:::late$/, closeRegex: null, expand: async () => ({type: 'text', value: 'Arrived'})}
export default async () => ({reuse: true, variables: {day: new Date('2026-01-02')}, tags: [late, ...allTags]})
`

const check = `import {readFile} from 'node:fs/promises'
import rehypeStringify from 'rehype-stringify'
import auto from 'remark-docara-tags/auto'
import render from 'remark-docara-tags/render'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const html = async (entry, value) => String(await unified().use([remarkParse, entry, remarkRehype, rehypeStringify]).process({path: 'a.md', value}))

test('a config', async () => {
  expect(await html(auto, ':::late\\n\\n!include part.md')).toBe('<p>Arrived</p>\\n<p>On 2026-01-02 <kbd class="docara-kbd">A</kbd></p>')
}, 60_000)

test('a hook', async () => {
  const tags = [{type: 'file', expand: (_, page) => readFile('part.md', 'utf8').then(page.parse)}]
  expect(await html([render, {tags}], '!file[]')).toBe('<p>On !var[day] !kbd[A]</p>')
})
`

test('tags that wait, and a config that does, work under Jest', () => {
  const {folder} = packedProject('jest', {
    dependencies: {
      jest: '^30',
      unified: '^11',
      'remark-parse': '^11',
      'remark-rehype': '^11',
      'rehype-stringify': '^10'
    },
    files: {'docara.config.ts': config, 'part.md': 'On !var[day] !kbd[A]', 'page.test.js': check}
  })
  const {output} = run(process.execPath, ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js'], folder)
  expect(output).toMatch(/Tests: +2 passed, 2 total/)
}, 600_000)

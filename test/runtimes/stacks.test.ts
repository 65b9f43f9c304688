// The stack of what a project's code throws names that code's own file and line.
import {join} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import auto from 'remark-docara-tags/auto'
import {loadConfig} from 'remark-docara-tags/config'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {tempFolder} from '../support/files'

const helper = "// One\n\ntype Two = never\nexport function fail(): Two {\n  throw new Error('No')\n}"

function expectOwnLines(stack, root) {
  expect(stack).toMatch(/^Error: No\n/)
  expect(stack).toContain(`(${join(root, 'my tags/fail.ts')}:5:9)`)
  expect(stack).toContain(`${join(root, 'docara.config.mjs')}:4:`)
  expect(stack).not.toContain('.bundle-')
}

test.each([
  'renderer() { fail() }',
  'attrsFilter() { fail() }',
  'expand() { fail() }',
  'async expand() { await 0; fail() }',
  "attrsSchema: {'~standard': {validate() { fail() }}}"
])('from %s', async (hook) => {
  const root = tempFolder({
    'my tags/fail.ts': helper,
    'docara.config.mjs': `import {fail} from './my tags/fail'\n\nexport default {tags: [{type: 'a',\n${hook}}]}`
  })
  const processor = unified().use([remarkParse, auto, remarkRehype, rehypeStringify])
  const error = await processor.process({path: join(root, 'a.md'), value: '!a\n!enda'}).catch((error) => error)
  expectOwnLines(error.cause.stack, root)
})

test('from the config itself', async () => {
  const root = tempFolder({
    'my tags/fail.ts': helper,
    'docara.config.mjs': "import {fail} from './my tags/fail'\n\n\nexport default fail()"
  })
  expectOwnLines((await loadConfig(root).catch((error) => error)).cause.stack, root)
})

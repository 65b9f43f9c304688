import rehypeStringify from 'rehype-stringify'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {tempFolder} from '../support/files'

const body = '\n!if ed=cloud\nSecret\n!endif\n\nFor !var[ed]'

function run(stored, value, plugins) {
  const root = tempFolder({'a.md': stored})
  return unified()
    .use([remarkParse, ...plugins, [reuse, {root, variables: {ed: 'cloud'}}], render, remarkRehype, rehypeStringify])
    .processSync({path: `${root}/a.md`, value})
}

describe.each([
  ['has the syntax', (matter) => run('', matter + body, [remarkFrontmatter])],
  ['has cut it off', (matter) => run(matter + body, body, [])]
])('where the host %s', (_, process) => {
  test.each([
    '---\n\ned: onprem\n---\n',
    '---\n  ed: onprem\n  b: c\n---\n',
    '---\n{ed: onprem}\n---\n',
    '---\n{\n"ed": "onprem"\n}\n---\n',
    '---\n? ed\n: onprem\n---\n',
    '---\rtitle: A\red: onprem\r---\r',
    '\ufeff--- \r\ned: onprem\r\n---\r\n'
  ])('%j counts', (matter) => {
    expect(process(matter)).toMatchObject({value: '<p>For onprem</p>', messages: []})
  })

  test.each(['title: Setup: a', 'title: "Open', 'title: [a', 'title: *gone'])(
    'the keys beside %j count, with a message',
    (bad) => {
      expect(process(`---\n${bad}\ned: onprem\n---\n`)).toMatchObject({
        value: '<p>For onprem</p>',
        messages: [{ruleId: 'invalid-front-matter'}]
      })
    }
  )
})

test('a fault is told at its line', () => {
  const {messages} = run('', `---\na: b\ntitle: Setup: a\n---\n${body}`, [remarkFrontmatter])
  expect(messages).toMatchObject([{line: 3, reason: expect.stringContaining('Line 3')}])
})

test('blank lines may stand before it, if the host cuts it off', () => {
  const stored = `\n---\ned: onprem\n---\n${body}`
  expect(String(run(stored, body, []))).toBe('<p>For onprem</p>')
  expect(String(run(stored, stored, [remarkFrontmatter]))).toContain('For cloud')
})

test('text between two rules is none, and gets no message', () => {
  expect(run('', `---\n\n*a*: b: c\n\n---\n${body}`, [])).toMatchObject({
    value: expect.stringContaining('For cloud'),
    messages: []
  })
})

// Reuse in runs that are not a plain `process`.
import rehypeStringify from 'rehype-stringify'
import auto from 'remark-docara-tags/auto'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {tempFolder} from '../support/files'
import {project} from './project'

test.each([
  ['the tree', (tree) => tree],
  ['a copy of its root', (tree) => ({...tree})]
])('a run of %s without its file keeps the page and its parts apart', (_, pass) => {
  const {processor} = project({'sub/a.md': 'One\n\n\n\n\nTwo', 'b.md': 'Right', 'sub/b.md': 'Wrong'})
  const tree = processor.runSync(pass(processor.parse('!include sub/a.md\n\n[x](y.md)\n\n!include b.md')))
  expect(processor.stringify(tree)).toBe('<p>One</p>\n<p>Two</p>\n<p><a href="y.md">x</a></p>\n<p>Right</p>')
})

test('a run without its file knows the front matter', () => {
  const {processor} = project({}, {variables: {ed: 'cloud'}})
  expect(processor.stringify(processor.runSync(processor.parse('---\ned: own\n---\n!var[ed]')))).toBe('<p>own</p>')
})

test('in a page that is still arriving, a part is whole', () => {
  const root = tempFolder({'a.md': '!video src=a.mp4', 'b.md': '!callout\nOpen\n'})
  const file = unified()
    .use([remarkParse, [reuse, {root}], [render, {streaming: true}], remarkRehype, rehypeStringify])
    .processSync('!include a.md\n\n!include b.md\n\n!call')
  expect(String(file)).toMatch(/^<video.*Open<\/p><\/div>$/s)
  expect(file.messages).toMatchObject([{ruleId: 'unclosed-tag', line: 1, file: `${root}/b.md`}])
})

test.each(['!if beta\nSecret\n!endif', 'A !var[beta]', '!callout\n!include a.md\n!endcallout'])(
  'a plugin that adds %j too late stops the page',
  (text) => {
    function including() {
      return (tree) => void tree.children.push(...this.parse({path, value: text}).children)
    }
    const path = `${tempFolder({'docara.config.mjs': 'export default {reuse: true, variables: {beta: false}}'})}/a.md`
    const processor = unified().use([remarkParse, including, auto, remarkRehype, rehypeStringify])
    expect(() => processor.processSync({path, value: 'One'})).toThrow(/Another plugin added this `!\w+`.*expand-error/)
  }
)

// What another plugin says of a node in a part has that part's file and line.
import {relative} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import auto from 'remark-docara-tags/auto'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {tempFolder} from '../support/files'

// The part is longer than the page, so a message that was moved twice would show.
const part = `${'\n'.repeat(8)}*a*`
const root = tempFolder({'docara.config.mjs': 'export default {reuse: true}', 'part.md': part})
const page = (value = 'One\n\n!include part.md') => new VFile({cwd: root, path: 'page.md', value})
const shown = ({file, line, column, reason}) => `${relative(root, file)}:${line}:${column} ${reason}`
const inPart = 'part.md:9:1 Stress (included from page.md:3)'

function stressIn(tree) {
  const found = []
  visit(tree, [{type: 'emphasis'}, {tagName: 'em'}], (node) => void found.push(node))
  return found[0]
}
const plugin = (step) => () => step
const warn = (tree, file) => void file.message('Stress', stressIn(tree))

describe.each([
  ['/reuse', [[reuse, {root}], render]],
  ['/auto', [auto]]
])('under %s', (_, entries) => {
  const pipeline = (remark = [], rehype = []) =>
    unified().use([
      remarkParse,
      ...entries,
      ...remark.map(plugin),
      remarkRehype,
      ...rehype.map(plugin),
      rehypeStringify
    ])

  test.each([
    ['filtered', (messages) => messages.filter(() => true)],
    ['copied', (messages) => [...messages]],
    ['emptied', () => []]
  ])('also once the messages have been %s', (_, change) => {
    const replace = (_, file) => void Object.assign(file, {messages: change(file.messages)})
    expect(pipeline([replace, warn]).processSync(page()).messages.map(shown)).toEqual([inPart])
  })

  test('also in hast, after a wait, and with `file.data` replaced', async () => {
    const wait = async (_, file) => void Object.assign(file, {data: {}})
    expect((await pipeline([wait], [warn]).process(page())).messages.map(shown)).toEqual([inPart])
  })

  test('the next plugin sees it so', () => {
    const seen = []
    pipeline([warn, (_, file) => void seen.push(...file.messages.map(shown))]).processSync(page())
    expect(seen).toEqual([inPart])
  })

  test.each([
    ['fails', (tree, file) => file.fail('Stress', stressIn(tree))],
    ['rejects', async (tree, file) => file.fail('Stress', stressIn(tree))],
    ['throws what is on no file', (tree) => new VFile().fail('Stress', stressIn(tree))]
  ])('also if the plugin %s', async (_, fail) => {
    expect(await pipeline([fail]).process(page()).catch(shown)).toBe(inPart)
  })

  test('also from a compiler', () => {
    function compile() {
      this.compiler = (tree, file) => warn(tree, file) ?? ''
    }
    expect(pipeline().use(compile).processSync(page()).messages.map(shown)).toEqual([inPart])
  })

  test('also by a line and a column alone', () => {
    const byLine = (tree, file) => void file.message('Stress', {line: stressIn(tree).position.start.line, column: 1})
    const {messages} = pipeline([byLine]).processSync(page())
    expect([messages.map(shown), messages[0].place.start.offset]).toEqual([[inPart], undefined])
  })

  test('also in the run that sets the processor up', async () => {
    const file = page()
    await pipeline([warn]).run(pipeline().parse(file), file)
    expect(file.messages.map(shown)).toEqual([inPart])
  })

  test('a message about another file stays as it is', () => {
    const ofData = (_, file) => void Object.assign(file.message('Bad', {line: 12, column: 2}), {file: `${root}/a.json`})
    expect(pipeline([ofData]).processSync(page()).messages.map(shown)).toEqual(['a.json:12:2 Bad'])
  })

  test('a file that is used for a longer text has forgotten its parts', () => {
    const file = pipeline().processSync(page())
    file.value = part
    expect(pipeline([warn]).processSync(file).messages).toMatchObject([{file: 'page.md', line: 9, reason: 'Stress'}])
  })

  test('no method of the file, its messages or the processor is replaced', () => {
    const processor = pipeline([warn])
    const file = processor.processSync(page())
    expect(Reflect.ownKeys(file.messages)).toEqual(['0', 'length'])
    expect([Object.keys(file), file.data]).toEqual([Object.keys(page()), {}])
    expect(Object.keys(processor)).toEqual(Object.keys(unified()))
  })
})

test('under /auto, also of a plugin before it', () => {
  const processor = unified().use([remarkParse, plugin(warn), auto, remarkRehype, rehypeStringify])
  expect(processor.processSync(page()).messages.map(shown)).toEqual([inPart])
})

test('a unified whose runs cannot be joined is refused', () => {
  const processor = Object.assign(unified().use(reuse), {transformers: undefined})
  expect(() => processor.freeze()).toThrow(/cannot join the runs of this version of unified/)
})

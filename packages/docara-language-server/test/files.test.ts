// What the editor knows of a project's files: tags in Markdown, a part's pages, and a file that is renamed.
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished, test} from 'vitest'
import {eventually, tempFolder, writeFiles} from '../../../test/support/files'
import {startServer} from './client'

const files = {
  'docara.config.mjs': "export default {reuse: {values: {sdk: ['react', 'vue']}}, tags: ['./_tags']}",
  '_tags/field.md':
    '---\ndescription: A field.\nattributes:\n  type: {values: [text, number]}\n---\n!var[type]\n\n!body',
  'docs/a.md': '!include ./_p.md#x\n\n```\n!include ./_p.md\n```',
  'b.md': '\n!include /docs/_p.md',
  'docs/_p.md': '# X\n!snippet ../app.js',
  'app.js': 'a'
}

async function start(given = files, params = {}) {
  const root = tempFolder(given)
  const server = await startServer(root, params)
  onTestFinished(() => server.stop())
  const uri = (name) => pathToFileURL(`${root}/${name}`).href
  function at(method, text, character = text.length) {
    server.write('page.md', text)
    return server.request(method, 'page.md', {position: {line: 0, character}})
  }
  return {root, server, uri, at, short: (text) => text.replace(uri(''), '')}
}
const labelsOf = (items) => items.map(({label}) => label)

test('a tag in Markdown is completed and described, and leads to its file', async () => {
  const {root, at, uri} = await start()
  expect(labelsOf(await at('completion', '!field type='))).toEqual(['text', 'number'])
  expect((await at('hover', '!field\n!endfield', 2)).contents.value).toContain('A field.')
  expect(await at('definition', '!field\n!endfield', 2)).toMatchObject([{uri: uri('_tags/field.md')}])
  writeFiles(root, {'_tags/fresh.md': 'a'})
  await eventually(async () => expect(labelsOf(await at('completion', '!f')).join()).toContain('fresh'))
})

test('the file of a tag has no false message', async () => {
  const {server} = await start()
  server.write('_tags/field.md', `${files['_tags/field.md']}\n!var[other]`)
  await eventually(() =>
    expect(server.latest('_tags/field.md')).toMatchObject([{message: expect.stringContaining('`other`')}])
  )
})

test('the values of a variable are completed', async () => {
  expect(labelsOf(await (await start()).at('completion', '!if sdk=react,'))).toEqual(['react', 'vue'])
})

test('the references of a part are its includes', async () => {
  const {server, short} = await start()
  server.write('docs/_p.md', files['docs/_p.md'])
  const found = await server.request('references', 'docs/_p.md', {position: {line: 0, character: 0}, context: {}})
  expect(found.map(({uri, range}) => `${short(uri)}:${range.start.line}`)).toEqual(['b.md:1', 'docs/a.md:0'])
})

test.each([
  [
    'docs/_p.md',
    'my parts/deep/_q.md',
    {'b.md': '"/my parts/deep/_q.md"', 'docs/a.md': '"../my parts/deep/_q.md"', 'docs/_p.md': '../../app.js'}
  ],
  ['app.js', 'main.js', {'docs/_p.md': '../main.js'}],
  ['docs', 'guide', {'b.md': '/guide/_p.md'}]
])('renaming %s to %s changes the markers', async (from, to, texts) => {
  const {server, uri, short} = await start()
  const {changes} = await server.connection.sendRequest('workspace/willRenameFiles', {
    files: [{oldUri: uri(from), newUri: uri(to)}]
  })
  expect(Object.fromEntries(Object.entries(changes).map(([file, [edit]]) => [short(file), edit.newText]))).toEqual(
    texts
  )
})

test.each([
  [{}, {}, ['Register it with `reuse: true`', 'It needs `reuse: true`']],
  [files, {initializationOptions: {trusted: false}}, ['no trusted folder', 'no trusted folder']]
])('where reuse does not run, a hint names the cause', async (given, params, reasons) => {
  const {server} = await start(given, params)
  server.write('page.md', '!if a\n!endif\n\n!include ./a.md')
  await eventually(() =>
    expect(server.latest('page.md')).toMatchObject(reasons.map((text) => ({message: expect.stringContaining(text)})))
  )
})

import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {eventually, tempFolder, writeFiles} from '../../../test/support/files'
import {startServer} from './client'

const root = tempFolder()
let server
beforeAll(async () => {
  writeFiles(root, {
    'docara.config.mjs': "export default {reuse: true, variables: {product: {name: 'Acme'}, cloud: true}}",
    '.env': 'KEY=1',
    'parts/setup.md': '---\ntitle: x\n---\n\n# Set up\n\n## On Linux\n\nText\n',
    'parts/my notes.md': '',
    'parts/logo 2.png': '',
    'src/app.js': 'one\n// #region main\ntwo\n// #endregion\n',
    'given/part.md': '!tab A\n!var[os] !var[title] !var[typo]\n!endtab\n',
    'given/middle.md': '!include part.md os=mac\n',
    'given/mac.md': '---\ntitle: Mac\n---\n!tabs\n!include middle.md\n!endtabs\n',
    'given/linux.md': '!if not cloud\n!include part.md os=linux\n!endif\n'
  })
  server = await startServer(root)
})
afterAll(() => server.stop())

/** `‸` marks the caret. */
function ask(method, marked, name = 'docs/page.md') {
  const document = TextDocument.create('', '', 0, marked.replace('‸', ''))
  server.write(name, document.getText())
  return server.request(method, name, {position: document.positionAt(marked.indexOf('‸'))})
}
const labels = async (marked, name?) => (await ask('completion', marked, name)).map(({label}) => label)
const reasons = (name) => server.latest(name)?.map(({range, message}) => `${range.start.line + 1}: ${message}`)

test.each([
  ['!include /‸', ['given/', 'parts/', 'src/']],
  ['!include ../parts/‸', ['my notes.md', 'setup.md']],
  ['> !include "../parts/my n‸"', ['my notes.md', 'setup.md']],
  ['a !include[/parts/‸] b', ['my notes.md', 'setup.md']],
  ['!include /parts/setup.md#‸', ['set-up', 'on-linux']],
  ['!snippet /src/app.js#m‸ lang=js', ['main']],
  ['!snippet /.‸', ['docara.config.mjs', 'given/', 'parts/', 'src/']],
  ['!include ../../‸', []],
  ['!card href=../parts/‸\n!endcard', ['logo 2.png', 'my notes.md', 'setup.md']],
  ['!card href="../parts/setup.md#‸"\n!endcard', ['set-up', 'on-linux']],
  ['# Here\n\n!card href=#‸\n!endcard', ['here']],
  ['!video src="https://‸"', []],
  ['---\nown: 1\n---\n[a](!var[‸', ['product.name', 'cloud', 'own']],
  ['!if cloud not ‸\n!endif', ['product.name', 'cloud']],
  ['!if cloud=‸\n!endif', []],
  ['```js vars\n!var[‸]\n```', ['product.name', 'cloud']],
  ['```js\n!var[‸]\n!include /\n```', []],
  ['```js\n!include /‸\n```', []]
])('%j offers %j', async (marked, expected) => expect(await labels(marked)).toEqual(expected))

test.each([
  ['!include /parts/se‸up.md#x', 'setup.md', '!include /parts/setup.md#x'],
  ['!include /parts/m‸ a=1', 'my notes.md', '!include "/parts/my notes.md" a=1'],
  ['!include /p‸/setup.md', 'parts/', '!include /parts/setup.md'],
  ['!video src=../parts/‸', 'logo 2.png', '!video src=../parts/logo%202.png'],
  ['A !var[p‸, b', 'product.name', 'A !var[product.name], b'],
  ['A !var[p‸rod], b', 'product.name', 'A !var[product.name], b']
])('%j with %s', async (marked, label, expected) => {
  const {textEdit, additionalTextEdits = []} = (await ask('completion', marked)).find((item) => item.label === label)
  const document = TextDocument.create('', '', 0, marked.replace('‸', ''))
  expect(TextDocument.applyEdits(document, [textEdit, ...additionalTextEdits])).toBe(expected)
})

test('in `!if`, a tag is offered by the tag around that', async () => {
  expect(await labels('!tabs\n!if cloud\n!‸\n!endif\n!endtabs')).toEqual(expect.arrayContaining(['!tab', '!else']))
})

test.each([
  ['!include /parts/se‸tup.md', 'parts/setup.md', 0],
  ['!include ../parts/setup.md#on-li‸nux', 'parts/setup.md', 6],
  ['!snippet /src/app.js#ma‸in', 'src/app.js', 1],
  ['---\nf: app\n---\n!snippet /src/!var[f].js lines=3‸', 'src/app.js', 2]
])('%j leads to %s', async (marked, file, line) => {
  expect(await ask('definition', marked)).toMatchObject([{uri: server.uriOf(file), range: {start: {line}}}])
})

test.each(['!snippet /.e‸nv', '!include no‸ne.md', '!inc‸lude', '!include "‸"'])('%j leads nowhere', async (marked) => {
  expect(await ask('definition', marked)).toBeNull()
})

test.each([
  ['!var[prod‸uct.name]', '**`product.name`**: `Acme`'],
  ['---\nv: 1.10\n---\n[a](/!v‸ar[v])', '**`v`**: `1.10`'],
  ['!if not clo‸ud\n!endif', '**`cloud`**: `true`'],
  ['!var[no‸ne]', '**`none`**: not set']
])('%j shows %s', async (marked, value) => expect((await ask('hover', marked)).contents.value).toBe(value))

test('every fault of reuse is at its marker, and a right page has none', async () => {
  const page = '!include none.md\n\n!snippet /src/app.js#mane\n\n[a](!var[produce.name])\n\n!include a.md'
  await server.diagnostics('a.md', page)
  expect(reasons('a.md')).toEqual([
    expect.stringMatching(/^1: .*no file `none.md`/),
    expect.stringMatching(/^3: .*nearest is `#main`/),
    expect.stringMatching(/^5: .*nearest name, `product.name`/),
    expect.stringMatching(/^7: .*circle/)
  ])
  const right =
    '!include parts/setup.md\n\n!callout kind=!var[kind]\n!if cloud\n!var[product.name]\n!endif\n!endcallout'
  expect(await server.diagnostics('a.md', `---\nkind: tip\n---\n${right}`)).toEqual([])
})

test('faults follow the other file, saved or not', async () => {
  await server.diagnostics('b.md', 'Text\n\n!include new.md#one')
  expect(reasons('b.md')).toEqual([expect.stringContaining('no file `new.md`')])

  writeFiles(root, {'new.md': '---\na: 1\n---\n# One\n\n!details A'})
  await eventually(() => expect(server.latest('b.md')).toEqual([]))
  const range = {start: {line: 5, character: 0}, end: {line: 5, character: 10}}
  await eventually(() => expect(server.latest('new.md')).toMatchObject([{code: 'unclosed-tag', range}]))
  expect(reasons('new.md')[0]).toContain('(included from b.md:3)')

  expect(await server.diagnostics('new.md', '# Two\n!details A')).toHaveLength(1)
  await eventually(() => expect(reasons('b.md')).toEqual([expect.stringContaining('no section `#one`')]))
  expect(reasons('new.md')).toEqual([expect.stringMatching(/^2: (?!.*included)/)])

  server.close('new.md')
  await eventually(() => expect(server.latest('b.md')).toEqual([]))
  await eventually(() => expect(server.latest('new.md')).toMatchObject([{range}]))
  server.close('b.md')
  await eventually(() => expect(server.latest('new.md')).toEqual([]))
})

test('a snippet follows code that is not saved', async () => {
  expect(await server.diagnostics('c.md', '!snippet src/app.js#main')).toEqual([])
  const uri = server.uriOf('src/app.js')
  server.connection.sendNotification('docara/unsaved', {uri, text: 'one'})
  await eventually(() => expect(server.codes('c.md')).toEqual(['expand-error']))
  server.connection.sendNotification('docara/unsaved', {uri})
  await eventually(() => expect(server.codes('c.md')).toEqual([]))
})

test('a part on its own has the variables and the parent that its pages give it', async () => {
  const part = 'given/part.md'
  const text = '!tab A\n!var[o‸s] !var[title] !var[typo]\n!endtab\n'
  expect((await ask('hover', text, part)).contents.value).toBe(
    '**`os`**\n\n- `linux` in `given/linux.md`\n- `mac` in `given/middle.md`'
  )
  expect(await labels(text, part)).toEqual(expect.arrayContaining(['os', 'title', 'cloud']))
  await server.diagnostics(part)
  expect(reasons(part)).toEqual([expect.stringContaining('Unknown variable `typo`')])

  server.write('given/new.md', '!tabs\n!include part.md typo=1 os=a title=b\n!endtabs')
  await eventually(() => expect(reasons(part)).toEqual([]))
  server.write('given/new.md', '!tabs\n!include part.md typo=1 os=a\n!endtabs')
  await eventually(() =>
    expect(reasons(part)).toEqual([expect.stringMatching(/`title`.*included from given.new.md:2/)])
  )
})

test('an untrusted workspace reads no file', async () => {
  const untrusted = await startServer(root, {initializationOptions: {trusted: false}})
  onTestFinished(() => untrusted.stop())
  expect(await untrusted.labels('a.md', '!video src=parts/')).toEqual([])
  expect(await untrusted.labels('a.md', '!include parts/')).toEqual([])
})

test('after the path of an include come the variables of its part', async () => {
  expect(await labels('!include /given/part.md os=a ‸')).toEqual(['title', 'typo', 'shift', 'lines'])
})

test.each([
  ['!var[prodcut.name]', '!var[product.name]'],
  ['!include ../parts/stup.md', '!include ../parts/setup.md'],
  ['!include /parts/setup.md#on-linx', '!include /parts/setup.md#on-linux'],
  ['!snippet /src/app.js#mian', '!snippet /src/app.js#main']
])('%s has a quick fix', async (text, fixed) => {
  server.write('docs/page.md', text)
  const range = {start: {line: 0, character: 0}, end: {line: 0, character: 1}}
  const [{edit}] = await server.request('codeAction', 'docs/page.md', {range, context: {diagnostics: []}})
  expect(TextDocument.applyEdits(TextDocument.create('', '', 0, text), Object.values(edit.changes)[0])).toBe(fixed)
})

test.each([
  ['---\na: 1\nb: 2\n---\n!var[b‸]', /page\.md:2$/],
  ['!if clo‸ud\n!endif', /docara\.config\.mjs:0$/]
])('%j leads to the line that sets the variable', async (marked, place) => {
  const [{uri, range}] = await ask('definition', marked)
  expect(`${uri}:${range.start.line}`).toMatch(place)
})

// What the server does for clients of other kinds than VS Code.
import {existsSync, readFileSync, symlinkSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {eventually, tempFolder} from '../../../test/support/files'
import {startServer} from './client'

async function start(root, params?) {
  const server = await startServer(root, params)
  onTestFinished(() => server.stop())
  return server
}
const tellsItsProcess = `import {writeFileSync} from 'node:fs'
writeFileSync('pid', String(process.pid))
export default {tags: [{type: 'own'}]}`
const position = (line, character) => ({line, character})

test('with no folder open, no config is run', async () => {
  const root = tempFolder({'docara.config.mjs': tellsItsProcess})
  const server = await start(root, {rootUri: null, workspaceFolders: null})
  expect(await server.labels('a.md', '!')).toContain('!callout')
  expect(await server.labels('untitled:1', '!')).toContain('!callout')
  expect(existsSync(join(root, 'pid'))).toBe(false)
})

test('an untitled page has the tags of the one folder, and a worker ends with its last page', async () => {
  const root = tempFolder({'docara.config.mjs': tellsItsProcess})
  const server = await start(root)
  expect(await server.labels('untitled:1', '!')).toEqual(['!own'])
  const pid = Number(readFileSync(join(root, 'pid'), 'utf8'))
  expect(process.kill(pid, 0)).toBe(true)
  server.close('untitled:1')
  await eventually(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'))
  expect(await server.labels('a.md', '!')).toEqual(['!own'])
})

test('a request out of turn is refused', async () => {
  const hover = {textDocument: {uri: 'file:///a.md'}, position: position(0, 0)}
  const before = async (connection) => {
    for (const method of ['textDocument/hover', 'shutdown']) {
      await expect(connection.sendRequest(method, hover)).rejects.toMatchObject({code: -32002})
    }
  }
  const server = await startServer(tempFolder(), {before})
  const refused = (method) => expect(server.connection.sendRequest(method, hover)).rejects.toMatchObject({code: -32600})
  await refused('initialize')
  expect(await server.stop({afterShutdown: () => refused('textDocument/hover')})).toBe(0)
})

test('a client that declares nothing gets plain text, commands and the first kinds', async () => {
  const server = await start(tempFolder(), {capabilities: {}})
  expect(server.capabilities.codeActionProvider).toBe(true)
  await server.diagnostics('a.md', '!details\n!title Read *this*  !endtitle\ntext\n\n!')
  const {contents} = await server.request('hover', 'a.md', {position: position(0, 2)})
  expect(contents).toEqual({kind: 'plaintext', value: expect.stringMatching(/^!details\n\n[^`*]+- open: [^`*]+$/)})

  const items = await server.request('completion', 'a.md', {position: position(4, 1)})
  expect(new Set(items.map(({kind}) => kind))).toEqual(new Set([7, 14]))
  expect(items.find(({label}) => label === '!callout').documentation).toMatch(/^[^`]+$/)
  expect(items.filter((item) => 'insertTextMode' in item || 'preselect' in item)).toEqual([])
  expect(await server.request('documentSymbol', 'a.md')).toMatchObject([{name: '!details Read this', kind: 5}])

  const range = {start: position(0, 0), end: position(0, 0)}
  const [fix] = await server.request('codeAction', 'a.md', {range, context: {diagnostics: []}})
  await server.connection.sendRequest('workspace/executeCommand', fix)
  expect(server.seen.edits[0].changes[server.uriOf('a.md')][0].newText).toContain('!enddetails')
})

test('in a linked folder, files have the client’s paths', async () => {
  const root = tempFolder({
    'real/broken/docara.config.mjs': 'export default {',
    'real/docara.config.mjs': 'export default {reuse: true}',
    'real/part.md': '!details'
  })
  symlinkSync(join(root, 'real'), join(root, 'link'))
  const server = await start(join(root, 'link'))
  server.write('broken/a.md', '')
  await eventually(() => expect(server.codes('broken/docara.config.mjs')).toEqual(['broken-config']))
  await server.diagnostics('a.md', '!include /part.md')
  await eventually(() => expect(server.codes('part.md')).toEqual(['unclosed-tag']))
  const [{uri}] = await server.request('definition', 'a.md', {position: position(0, 12)})
  expect(uri).toBe(server.uriOf('part.md'))
})

test('a marker in math is none where the config has remark-math', async () => {
  const math = JSON.stringify(createRequire(import.meta.url).resolve('remark-math'))
  const server = await start(
    tempFolder({
      'math/docara.config.mjs': `import math from ${math}\nexport default {remarkPlugins: [math]}`,
      'failing/docara.config.mjs': 'export default {remarkPlugins: [() => { throw new Error("no") }]}'
    })
  )
  const page = '$$\n!details\n$$\n'
  expect(await server.diagnostics('math/a.md', page)).toEqual([])
  expect(await server.diagnostics('math/a.mdx', page)).toEqual([])
  expect(await server.diagnostics('failing/a.md', page)).toMatchObject([{code: 'unclosed-tag'}])
  expect(server.latest('failing/docara.config.mjs')[0].message).toContain('Error: no')
})

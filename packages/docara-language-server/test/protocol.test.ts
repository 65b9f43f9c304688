import {existsSync, mkdirSync, renameSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {eventually, tempFolder, writeFiles} from '../../../test/support/files'
import {modern, startServer} from './client'

const root = tempFolder()
const write = (files) => writeFiles(root, files)
const folder = (name) => ({name, uri: pathToFileURL(join(root, name)).href})
const position = (line, character) => ({line, character})

describe('a client with folders, which watches no files', () => {
  let server
  beforeAll(async () => {
    for (const name of ['plain', 'a', 'b']) mkdirSync(join(root, name))
    const capabilities = {
      textDocument: modern,
      workspace: {workspaceFolders: true, semanticTokens: {refreshSupport: true}}
    }
    server = await startServer(root, {
      capabilities,
      workspaceFolders: [folder('plain'), folder('a')],
      clientInfo: {name: 'Neovim'}
    })
  })
  afterAll(async () => expect(await server.stop()).toBe(0))

  test('gets every feature, for the shipped tags', async () => {
    const page = 'plain/my page.md'
    const ask = (method, params?) => server.request(method, page, params)
    expect(await server.diagnostics(page, '🙂 a\r\n\r\n!details More\r\ntext\r\n')).toMatchObject([
      {code: 'unclosed-tag', range: {start: position(2, 0), end: position(2, 13)}}
    ])

    const range = {start: position(2, 1), end: position(2, 1)}
    const [fix] = await ask('codeAction', {range, context: {diagnostics: []}})
    const [edit] = fix.edit.changes[server.uriOf(page)]
    server.change(page, {range: edit.range, text: edit.newText})
    expect(await server.diagnostics(page)).toEqual([])

    expect((await ask('hover', {position: position(2, 2)})).contents.value).toContain('`open`')
    expect(await ask('foldingRange')).toEqual([{startLine: 2, endLine: 3}])
    expect(await ask('documentSymbol')).toMatchObject([{name: '!details More', location: {uri: server.uriOf(page)}}])
    expect((await ask('linkedEditingRange', {position: position(2, 2)})).ranges[1].start).toEqual(position(4, 4))
    const title = server.capabilities.semanticTokensProvider.legend.tokenTypes.indexOf('string')
    expect((await ask('semanticTokens/full')).data.slice(5, 10)).toEqual([0, 9, 4, title, 0])
    expect(await server.labels(page, '!callout kind=')).toContain('warning')
  })

  test('gets no line ending in a suggestion, being Neovim without snippets', async () => {
    server.write('plain/new.md', '!')
    const items = await server.request('completion', 'plain/new.md', {position: position(0, 1)})
    expect(items.find(({label}) => label === '!details').textEdit.newText).toBe('!details')
  })

  test('has .mdx read as MDX, and its diagnostics cleared on closing', async () => {
    expect(await server.diagnostics('plain/a.mdx', '{/*\n!tabs\n*/}\n\n<A\n\n!details')).toHaveLength(1)
    server.connection.sendNotification('textDocument/didClose', {textDocument: {uri: server.uriOf('plain/a.mdx')}})
    await eventually(() => expect(server.latest('plain/a.mdx')).toEqual([]))
  })

  test('queues no parse for a burst of keys, nor for the requests between them', async () => {
    const page = 'plain/long.md'
    await server.diagnostics(page, '!details A\n*text*\n!enddetails\n'.repeat(200))
    const requests = Array.from({length: 40}, () => {
      server.change(page, {range: {start: position(1, 0), end: position(1, 0)}, text: 'a'})
      return server.request('foldingRange', page).catch(({code}) => code)
    })
    await server.diagnostics(page)

    const answers = await Promise.all(requests)
    expect(answers.at(-1)).toHaveLength(200)
    expect(answers.filter((answer) => answer === -32801).length).toBeGreaterThan(30)
    expect(server.seen.checks.filter((line) => line.includes(page)).length).toBeLessThan(10)
  })

  test('gets the tags of a config that appears, and that prints, without harm to the stream', async () => {
    await server.diagnostics('a/docs/page.md', '!one\n!endone')
    expect(server.codes('a/docs/page.md')).toEqual(['unknown-tag'])
    write({
      'a/name.json': '"one"',
      'a/docara.config.ts': `import {writeSync} from 'node:fs'
import name from './name.json'
console.log('noise 1')
writeSync(1, 'noise 2')
Promise.reject(new Error('left behind'))
const fails = {type: 'fails', attrsFilter() { console.log('noise 3'); throw new Error('No luck') }}
const exits = {type: 'exits', attrsFilter: () => process.exit(1)}
const crashes = {type: 'crashes', attrsFilter: () => process.kill(process.pid, 'SIGKILL')}
export default {tags: [{type: name}, fails, exits, crashes]}`
    })
    await eventually(() => expect(server.codes('a/docs/page.md')).toEqual([]))
    expect(server.seen.requests).toContain('workspace/semanticTokens/refresh')

    expect(await server.diagnostics('a/throws.md', '!fails[a] !exits[b]')).toMatchObject([
      {code: 'filter-error', severity: 1, message: expect.stringContaining('No luck')},
      {code: 'filter-error', message: expect.stringContaining('process.exit(1)')}
    ])
    await eventually(() => expect(server.seen.stderr).toMatch(/noise 1[\s\S]*noise 2[\s\S]*noise 3/))
    expect(server.seen.stdout).not.toContain('noise')
  })

  test('is told of a broken import, keeps the last good tags, and gets the new ones when it is mended', async () => {
    write({'a/name.json': '\n{oops'})
    await eventually(() => expect(server.codes('a/name.json')).toEqual(['broken-config']))
    expect(server.latest('a/name.json')).toMatchObject([
      {severity: 1, range: {start: position(1, 0)}, message: expect.stringContaining('last good tags')}
    ])
    expect(await server.labels('a/other.md', '!')).toContain('!one')

    write({'a/name.tmp': '"two"'})
    renameSync(join(root, 'a/name.tmp'), join(root, 'a/name.json'))
    await eventually(() => expect(server.codes('a/docs/page.md')).toEqual(['unknown-tag']))
    expect(server.latest('a/name.json')).toEqual([])
  })

  test('goes on after a tag has killed its process', async () => {
    expect(await server.diagnostics('a/throws.md', '!crashes[a]')).toMatchObject([{code: 'check-failed'}])
    expect(await server.diagnostics('a/throws.md', '!two\n!endtwo')).toEqual([])
  })

  test('has a config run only once its folder is in the workspace, and for that folder alone', async () => {
    write({'b/docara.config.mjs': "import tags from './tags.mjs'\nexport default {tags}"})
    await server.diagnostics('b/page.md', '!three\n!endthree')
    expect(server.latest('b/docara.config.mjs')).toBeUndefined()

    const changeFolders = (event) => server.connection.sendNotification('workspace/didChangeWorkspaceFolders', {event})
    changeFolders({added: [folder('b')], removed: []})
    await eventually(() => expect(server.seen.messages).toEqual([expect.stringContaining('Cannot find "./tags.mjs"')]))
    expect(server.latest('b/docara.config.mjs')[0].message).toContain('Only the shipped tags')
    expect(await server.labels('b/other.md', '!')).toContain('!callout')

    write({'b/tags.mjs': "export default [{type: 'three'}]"})
    await eventually(() => expect(server.codes('b/page.md')).toEqual([]))
    expect(await server.labels('b/other.md', '!')).toEqual(['!three'])
    expect(await server.labels('a/other.md', '!')).not.toContain('!three')

    changeFolders({added: [], removed: [folder('b')]})
    await eventually(() => expect(server.codes('b/page.md')).toEqual(['unknown-tag']))
  })

  test('gets the shipped tags again when the config is deleted', async () => {
    rmSync(join(root, 'a/docara.config.ts'))
    await eventually(async () => expect(await server.labels('a/other.md', '!')).toContain('!callout'))
  })
})

test('in an untrusted workspace no config is run', async () => {
  const config =
    "import fs from 'node:fs'\nfs.writeFileSync(new URL('ran', import.meta.url), '')\nexport default {tags: []}"
  write({'untrusted/docara.config.mjs': config})
  const server = await startServer(join(root, 'untrusted'), {initializationOptions: {trusted: false}})
  onTestFinished(server.stop)
  expect(await server.labels('page.md', '!')).toContain('!callout')
  expect(existsSync(join(root, 'untrusted/ran'))).toBe(false)
})

// What differs between systems and versions of Node. The file systems of Windows and macOS are test doubles.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, readdirSync} from 'node:fs'
import {describe, expect, onTestFinished, test} from 'vitest'
import {cli, eventually, expectProblems, type Files, pages, snapshot, TestSite} from './site.js'

const withDouble = (name: string) => ({NODE_OPTIONS: `--import=${new URL(name, import.meta.url)}`})
const records = /^\.docara-/

describe('where letter case is ignored', () => {
  const run = (site: TestSite, ...args: string[]) => site.spawn(['build', ...args], withDouble('ignore-case.mjs'))
  const build = async (site: TestSite, ...args: string[]) =>
    expect(await run(site, ...args)).toMatchObject({status: 0, problems: []})

  test('what is renamed in case alone has its new name in the output', async () => {
    const before: Files = {
      ...pages('en/Page', 'en/Guide/a'),
      'en/Same.svg': 'a',
      'en/Edited.svg': 'a',
      'en/File': 'a',
      'en/Folder/a.txt': 'a'
    }
    const site = new TestSite({...pages('en/index'), ...before})
    await build(site)
    site.remove('en/')
    site.write({
      ...pages('en/index', 'en/page', 'en/guide/a'),
      'en/same.svg': 'a',
      'en/edited.svg': 'b',
      'en/file/a.txt': 'b',
      'en/folder': 'b'
    })
    await build(site)
    await build(site, '--out', 'cold')
    expect(snapshot(site.out, records)).toEqual(snapshot(site.file('cold'), records))
  })

  test('a file stays when the list of files has it under its old name too', async () => {
    const site = new TestSite({...pages('en/index'), 'en/logo.svg': 'a'})
    await build(site)
    // As a build leaves the list if it is killed at its last step.
    const {files} = JSON.parse(site.html('.docara-files.json'))
    const old = {...files.find(({path}) => path === 'en/logo.svg'), path: 'en/Logo.svg'}
    site.write({'build_local/.docara-files.json': JSON.stringify({version: 1, files: [old, ...files]})})
    await build(site)
    expect(site.html('en/logo.svg')).toBe('a')
  })

  test('a file of another is still not overwritten, nor are the sources', async () => {
    const site = new TestSite({...pages('en/index'), 'en/logo.svg': 'a', 'build_local/en/Logo.svg': 'mine'})
    expectProblems((await run(site)).problems, [['build_local/en/logo.svg', 'not written by the builder']])
    for (const out of ['Source', 'SOURCE/out']) expect((await run(site, '--out', out)).stderr).toContain('the sources')
  })
})

test.runIf(process.platform === 'linux')('where letter case counts, two spellings are two files', async () => {
  const site = new TestSite({...pages('en/index'), 'en/A.svg': 'a', 'en/a.svg': 'a', 'en/B.svg': 'b'})
  await site.build()
  site.remove('en/A.svg')
  await site.build()
  expect([site.has('en/A.svg'), site.has('en/a.svg')]).toEqual([false, true])

  site.remove('en/B.svg')
  site.write({'en/b.svg': 'b', 'build_local/en/b.svg': 'mine'})
  expectProblems((await site.run(['build'])).problems, [['build_local/en/b.svg', 'not written by the builder']])
  await site.build(['--out', 'Source'])
})

test('a build waits for a file that a scanner holds, but not for good', async () => {
  const site = new TestSite(pages('en/index', 'en/old'))
  await site.build()
  const cache = site.html('.docara-cache/pages')
  site.remove('en/old.md')
  site.write(pages('en/new'))
  const build = (HELD: string) => site.spawn(['build'], {...withDouble('held-files.mjs'), HELD})
  expect(await build('Infinity')).toMatchObject({status: 1, stderr: expect.stringContaining('held')})
  expect(await build('3')).toMatchObject({status: 0, problems: []})
  expect([site.has('/en/old/'), site.has('/en/new/')]).toEqual([false, true])
  expect(site.html('.docara-cache/pages')).not.toBe(cache)
})

test('init packs the builder where paths have spaces and signs of the shell', async () => {
  const site = new TestSite()
  mkdirSync(site.file('my temp'))
  const result = await site.spawn(['init', 'R&D $site'], {TMPDIR: site.file('my temp')})
  expect(result).toMatchObject({status: 0, stderr: ''})
  const {devDependencies} = JSON.parse(site.read('R&D $site/package.json'))
  const tarballs = readdirSync(site.file('R&D $site/vendor')).map((name) => `file:vendor/${name}`)
  expect(tarballs).toHaveLength(5)
  expect(Object.values(devDependencies).sort()).toEqual(tarballs.sort())
})

test('a site that needs workers builds under node --watch', async () => {
  const site = new TestSite(pages(...Array.from({length: 201}, (_, index) => `en/p${index}`)))
  const child = spawn(process.execPath, ['--watch', cli, 'build'], {cwd: site.root})
  const closed = once(child, 'close')
  onTestFinished(async () => void (child.kill() && (await closed)))
  const printed = {stdout: '', stderr: ''}
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (printed[name] += text))
  await eventually(() => expect(printed.stdout).toMatch(/(?:Completed|Failed) running/))
  expect(printed).toEqual({stdout: expect.stringContaining('Built 201 pages'), stderr: ''})
})

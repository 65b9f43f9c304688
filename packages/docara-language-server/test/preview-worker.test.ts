// The user's code runs in a process of its own, whatever it does.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {expect, onTestFinished, test, vi} from 'vitest'
import {eventually, writeFiles} from '../../../test/support/files'
import {openPreview, withTag} from './preview'

const config = 'docara.config.mjs'
const plan = '!plan\nA\n!endplan'
const planAs = (htmlTag) => `export default {tags: [{type: 'plan', htmlTag: '${htmlTag}'}]}`
const loop = 'for (;;);'
const stopped = /docara-preview-error[^>]*>The config’s code was stopped\. It gave no answer in 20 seconds/

/** The relays that start during the test, each of which ends after its process. Node tells of one a moment later. */
async function watchThreads() {
  await new Promise(setImmediate)
  const threads = []
  const add = (thread) => threads.push(thread)
  process.on('worker', add)
  onTestFinished(() => void process.off('worker', add))
  return async () => {
    await new Promise(setImmediate)
    return threads.map(({threadId}) => (threadId === -1 ? 'ended' : 'running'))
  }
}

/** The patience then ends when the test says so, however slow the machine is. */
function holdClock() {
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']})
  onTestFinished(() => void vi.useRealTimers())
  return () => vi.advanceTimersByTime(20_000)
}
const impatient = {limits: {loadMs: 50, pageMs: 50, patienceMs: 20_000}}
const impatientWithPages = {limits: {pageMs: 50, patienceMs: 20_000}}

test.each([
  ['a config', `${loop}\nexport default {}`],
  ['a remark plugin', `export default {remarkPlugins: [() => { ${loop} }]}`]
])('%s that loops gets a message, and its next version serves', async (_, code) => {
  const threads = await watchThreads()
  const losePatience = holdClock()
  const preview = openPreview({[config]: code}, impatient)
  expect(preview.render(`${plan}\n\n!kbd[a]`)).toContain('<kbd')
  losePatience()
  await preview.shows(plan, stopped)
  await preview.change(config, planAs('aside'))
  expect(await preview.shows(plan, /<aside/)).not.toContain('docara-preview-error')
  vi.useRealTimers()
  await eventually(async () => expect(await threads()).toEqual(['ended', 'running']))
})

test('a config that loops gives way to its next version before the patience ends', async () => {
  const preview = openPreview({[config]: `${loop}\nexport default {}`}, {limits: {loadMs: 50}})
  preview.render(plan)
  await preview.change(config, planAs('aside'))
  expect(preview.render(plan)).toContain('<aside')
})

test('a config recovers when the import that looped is mended', async () => {
  const losePatience = holdClock()
  const preview = openPreview({[config]: `import './a.mjs'\n${planAs('aside')}`, 'a.mjs': loop}, impatient)
  preview.render(plan)
  losePatience()
  await preview.shows(plan, stopped)
  await preview.change('a.mjs', '')
  await preview.shows(plan, /<aside/)
})

test('the last good tags serve while a new config loops, and after that', async () => {
  const losePatience = holdClock()
  const preview = openPreview({[config]: planAs('aside')}, {limits: {patienceMs: 20_000}})
  preview.render(plan)
  const refreshed = preview.change(config, `${loop}\nexport default {}`)
  expect(preview.render(`${plan}\n\nB`)).toMatch(/^<aside[\s\S]*B/)
  losePatience()
  await refreshed
  expect(await preview.shows(`${plan}\n\nC`, stopped)).toMatch(/<aside[\s\S]*C/)
})

test.each(['renderer', 'expand', 'attrsFilter'])(
  'a tag whose %s loops gets a message, and other pages go on',
  async (hook) => {
    const threads = await watchThreads()
    const losePatience = holdClock()
    const tags = withTag(`{type: 'spin', ${hook}() { ${loop} }}, {type: 'plan', htmlTag: 'aside'}`)
    const preview = openPreview(tags, impatientWithPages)
    const spin = '!spin\nBody\n!endspin'
    expect(preview.render(spin)).toContain('Body')

    const wait = vi.spyOn(Atomics, 'wait')
    onTestFinished(() => wait.mockRestore())
    preview.render(plan, 'other.md')
    preview.pages.filesChanged([])
    expect(wait).not.toHaveBeenCalled()

    losePatience()
    expect(await preview.shows(plan, /^<aside/, 'other.md')).not.toContain('docara-preview-error')
    expect(await preview.shows(spin, stopped)).toContain('Body')
    expect(await threads()).toHaveLength(2)
    await preview.shows(plan, /^<aside/)
  }
)

test('a page recovers when the part whose tag exited is mended', async () => {
  const code = "export default {reuse: true, tags: [{type: 'quit', renderer: () => process.exit(3)}]}"
  const preview = openPreview({[config]: code, 'a.md': '!quit\n!endquit'})
  expect(preview.render('!include a.md')).toMatch(/docara-preview-error.*process.exit\(3\) was called/)
  await preview.edit('a.md', 'Mended')
  expect(preview.render('!include a.md').trim()).toBe('<p>Mended</p>')
})

test('a config that exits has its message on the first render', () => {
  expect(openPreview({[config]: 'process.exit(3)\nexport default {}'}).render(plan)).toContain(
    'docara.config.mjs:1: process.exit(3) was called'
  )
})

test.each(["setTimeout(() => { throw new Error('late') })", "Promise.reject(new Error('late'))"])(
  'after %s there is a message, and the tags go on',
  async (code) => {
    const preview = openPreview({[config]: `${code}\n${planAs('aside')}`})
    await preview.shows(plan, /docara-preview-error.*threw in the background: late/)
    expect(preview.render(`${plan}\n\nB`)).toMatch(/<aside[\s\S]*B/)
  }
)

test('a hook that waits for ever does not hold up other pages, and gets a message', async () => {
  const losePatience = holdClock()
  const tags = withTag("{type: 'never', expand: () => new Promise(() => {})}, {type: 'plan', htmlTag: 'aside'}")
  const preview = openPreview(tags, {limits: {patienceMs: 20_000}})
  preview.render('!never\n!endnever')
  expect(preview.render(plan, 'other.md')).toContain('<aside')
  losePatience()
  await preview.shows('!never\n!endnever', stopped)
})

test('a page that outlasts the block comes by a refresh, with its last text', async () => {
  const preview = openPreview({[config]: planAs('aside')}, {limits: {pageMs: 0}})
  for (const word of ['One', 'Two', 'Three']) expect(preview.render(`${plan}\n\n${word}`)).not.toContain('<aside')
  expect(await preview.shows(`${plan}\n\nThree`, /<aside/)).toContain('Three')
})

test('a function or a circle that a tag leaves in the tree does not end its worker', () => {
  const leaving = (type, value) =>
    `{type: '${type}', expand(node) { const data = {}; data.own = ${value}; return {type: 'text', value: 'Left', data} }}`
  const preview = openPreview(withTag(`${leaving('one', '() => {}')}, ${leaving('two', 'data')}`))
  expect(preview.render('!two\n!endtwo')).toMatch(/docara-preview-error.*circular/)
  expect(preview.render('!one\n!endone')).toMatch(/^(?!.*docara-preview-error).*Left/s)
})

test('a config whose process dies, as when V8 runs out of room, gets a message', () => {
  const code = "process.kill(process.pid, 'SIGKILL')\nexport default {}"
  expect(openPreview({[config]: code}).render(plan)).toContain('Its process ended with')
})

test('a refresh is asked for again until a render follows, but not for ever', async () => {
  const passTime = holdClock()
  const preview = openPreview({[config]: 'export default {reuse: true}', 'a.md': ''})
  preview.render('!include a.md')
  await preview.edit('a.md', 'Unseen')
  passTime()
  expect(preview.refreshes()).toBe(4)

  preview.render('!include a.md')
  await preview.edit('a.md', 'Seen')
  preview.render('!include a.md')
  passTime()
  expect(preview.refreshes()).toBe(5)
})

test('a part shows its unsaved text', async () => {
  const preview = openPreview({[config]: 'export default {reuse: true}', 'a.md': 'Saved'})
  expect(preview.render('!include a.md')).toContain('Saved')
  await preview.edit('a.md', 'Typed')
  expect(preview.render('!include a.md')).toContain('Typed')
})

test('a page with no config needs no worker, and a worker ends when it is not needed', async () => {
  const threads = await watchThreads()
  const expectThreads = (...states) => eventually(async () => expect(await threads()).toEqual(states))
  const preview = openPreview()
  expect(preview.render('!kbd[a]')).toContain('<kbd')
  expect(await threads()).toEqual([])

  await preview.change(config, planAs('aside'))
  preview.render(plan)
  await preview.change(config, planAs('section'))
  await expectThreads('ended', 'running')

  rmSync(join(preview.folder, config))
  preview.pages.filesChanged([join(preview.folder, config)])
  await expectThreads('ended', 'ended')

  writeFiles(preview.folder, {[`a/${config}`]: planAs('aside'), [`b/${config}`]: planAs('aside')})
  preview.render(plan, 'a/page.md')
  for (let index = 0; index < 20; index++) preview.render(plan, `b/${index}.md`)
  await expectThreads('ended', 'ended', 'ended', 'running')

  preview.pages.dispose()
  await expectThreads('ended', 'ended', 'ended', 'ended')
})

import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {builtinTags} from 'remark-docara-tags'
import remarkFrontmatter from 'remark-frontmatter'
import {VFile} from 'vfile'
import {describe, expect, onTestFinished, test} from 'vitest'
import {render} from '../../examples/unified/dist/processor.js'
import {fromRoot, run, tempFolder} from '../support/files'
import {format, parser, tagNodes} from '../support/pipeline'
import {chromiumPath, launchChromium, seriousFaults} from './chromium'

const cli = (files, ...args) =>
  run(process.execPath, [fromRoot('examples/unified/dist/cli.js'), ...args], tempFolder(files))

test('`npm start` writes the sample page, and only that, to standard output', () => {
  const {status, stdout, stderr} = run('npm', ['start'])
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^<h1>Components in Markdown<\/h1>.*docara-callout.*pnpm add.*class="field".*2\.4\.0.*<\/section>\n$/s
  )
  expect(stderr).not.toMatch(/warning|info|open/)
})

test('the sample is the README’s page, with its tabs in a part', () => {
  const read = (path) => readFileSync(fromRoot(path), 'utf8')
  const part = read('examples/unified/sample/_parts/install.md')
  const sample = read('examples/unified/sample/page.md').replace(/!include .*\n/, part)
  expect(sample).toContain(/````md\n(.*?)````/s.exec(read('README.md'))[1])
})

// `script` gives a command a terminal.
const hasTerminal = process.platform === 'linux' && existsSync('/usr/bin/script')

test.skipIf(!hasTerminal || !chromiumPath)('on a terminal, it also says where to open a styled page', async () => {
  const command = `'${process.execPath}' examples/unified/dist/cli.js`
  const {stdout} = run('script', ['-qec', command, '/dev/null'])
  expect(stdout).toContain('<h1>Components in Markdown</h1>')
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage({viewport: {width: 360, height: 740}})
  await page.goto(/open (file:\S+)/.exec(stdout)[1])
  expect(await page.getByText('pnpm add my-app').isVisible()).toBe(false)
  await page.getByRole('radio', {name: 'pnpm'}).click()
  expect(await page.getByText('pnpm add my-app').isVisible()).toBe(true)
  expect(await seriousFaults(page)).toEqual([])
  expect(run('script', ['-qec', `${command} README.md`, '/dev/null']).stdout).not.toContain('file:')
})

test('warnings go to standard error, with file and line', () => {
  expect(cli({'a.md': '---\ntitle: a\n---\n!links\n~~b~~'}, 'a.md')).toMatchObject({
    status: 0,
    stdout: '<div class="links"><p><del>b</del></p></div>\n',
    stderr: 'a.md:4:1: warning: `!links` is not closed. Add `!endlinks` after its body [unclosed-tag]\n'
  })
})

test('ready-made tags render, and a doubt is an info', () => {
  const {status, stdout, stderr} = cli({'a.md': '!callout Edit your .env\nb\n!endcallout'}, 'a.md')
  expect(status).toBe(0)
  expect(stdout).toContain('docara-callout-title')
  expect(stderr).toMatch(/^a\.md:1:\d+: info: .*\[ambiguous-title\]\n$/)
})

test('UTF-16 with a byte-order mark is read', () => {
  expect(cli({'a.md': Buffer.from('\ufeff!links[я]', 'utf16le')}, 'a.md').stdout).toBe('<div class="links">я</div>\n')
})

test.each([
  ['is missing', {}, /^a\.md: no such file\n$/],
  ['is in a code page', {'a.md': Buffer.from('café!', 'latin1')}, /^a\.md: is not UTF-8 .*\n$/],
  ['nests too deep', {'a.md': '!links\n'.repeat(101)}, /^a\.md:101:1: error: .*\[max-depth\]\n$/]
])('a file that %s gets one line and a failing exit', (_, files, line) => {
  expect(cli(files, 'a.md')).toMatchObject({status: 1, stdout: '', stderr: expect.stringMatching(line)})
})

const corpus = fromRoot('../shared/corpus/docara-manual')

describe.skipIf(!existsSync(corpus))('Docara’s manual', () => {
  const docs = join(corpus, 'source/docs')
  const pages = () =>
    readdirSync(docs, {recursive: true})
      .filter((name) => name.endsWith('.md'))
      .map((name) => [name, readFileSync(join(docs, name), 'utf8')])

  test('has the tags that Docara finds, on the same lines', () => {
    const reader = parser({tags: builtinTags}).use(remarkFrontmatter)
    const found = pages().map(([name, text]) => [
      name,
      tagNodes(reader.parse(text)).map((node) => `${node.name}@${node.position.start.line}`)
    ])
    expect(Object.fromEntries(found.filter(([, tags]) => tags.length > 0))).toEqual(
      JSON.parse(readFileSync(join(corpus, 'tags.json'), 'utf8'))
    )
  })

  test('renders without a warning, and the same after formatting', () => {
    expect(pages()).toHaveLength(47)
    for (const [name, text] of pages()) {
      const file = new VFile(text)
      const html = render(file)
      expect(file.messages, name).toEqual([])
      expect(render(new VFile(format(text, {tags: builtinTags, plugins: [remarkFrontmatter]}))), name).toBe(html)
    }
  })
})

import {spawnSync} from 'node:child_process'
import {chmodSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {gunzipSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {tempFolder} from '../../../test/support/files.js'
import {cli, eventually, expectProblems, TestSite} from './site.js'

const config = `import {appendFileSync} from 'node:fs'
  const log = () => (_, file) => appendFileSync('log', file.stem)
  export default {reuse: true, variables: {edition: 'cloud'}, remarkPlugins: [log]}`
const files = {
  'docara.config.ts': config,
  'en/a.md': '# A\n\n!include /source/_parts/part.md\n!if edition=team\n## Secret\nquokka\n!endif',
  'en/b.md': '# B\n\n!snippet /app.js#main title=app.js',
  'en/c.md': '# C',
  'source/_parts/part.md': '## Shared {#own}\n\n> [!TIP]\n> zebra [c](../docs/en/c.md) ![d](d.svg)',
  'source/_parts/d.svg': '<svg/>',
  'app.js': '// #region main\nfirst()\n// #endregion'
}

function indexedText(site: TestSite) {
  const folder = join(site.out, 'pagefind/en/fragment')
  return readdirSync(folder)
    .map((name) => gunzipSync(readFileSync(join(folder, name))))
    .join()
}

test('a part has the builder’s syntax, links and outline, and what `!if` leaves out is nowhere', async () => {
  const site = new TestSite(files)
  expect((await site.build()).problems).toEqual([])
  expect(site.article('/en/a/')).toMatch(/data-kind="tip".*href="\/en\/c\/".*src="\/_parts\/d\.svg"/s)
  expect(site.has('/_parts/d.svg')).toBe(true)
  expect(site.menu('/en/a/', 'outline')).toEqual(['Shared #own'])
  expect(site.article('/en/b/')).toMatch(/<figcaption>app\.js.*class="shiki".*first/s)
  expect(indexedText(site)).toContain('zebra')
  expect(site.html('/en/a/') + indexedText(site)).not.toMatch(/Secret|quokka/)
})

test('an edit renders only the pages that read the file, and reaches the search', async () => {
  const site = new TestSite(files)
  await site.build()
  site.write({log: '', 'source/_parts/part.md': 'okapi'})
  await site.build()
  expect([site.read('log'), site.article('/en/a/')]).toEqual(['a', expect.stringContaining('okapi')])
  expect(indexedText(site)).toContain('okapi')
  site.write({log: '', 'app.js': files['app.js'].replace('first', 'second')})
  await site.build()
  await site.build()
  expect([site.read('log'), site.article('/en/b/')]).toEqual(['b', expect.stringContaining('second')])
})

test('two pages with one text each read their own neighbour', async () => {
  const page = '!include _a.md'
  const site = new TestSite({
    'docara.config.ts': 'export default {reuse: true}',
    'en/a.md': page,
    'en/_a.md': 'one',
    'en/b/a.md': page,
    'en/b/_a.md': 'two'
  })
  await site.build()
  expect(['/en/a/', '/en/b/a/'].map((path) => /one|two/.exec(site.article(path))?.[0])).toEqual(['one', 'two'])
})

test('a part’s faults have its file and line', async () => {
  const site = new TestSite({
    ...files,
    'source/_parts/part.md': '\n[a](gone.md)\n\n!var[edtion]',
    'en/c.md': '\n!include gone.md'
  })
  expectProblems((await site.run(['build'])).problems, [
    ['source/_parts/part.md:2', 'leads to no page or file. (included from en/a.md:3)'],
    ['source/_parts/part.md:4', 'Unknown variable `edtion`'],
    ['en/c.md:2', 'there is no file `gone.md`']
  ])
})

test('a wrong `reuse` names its line', async () => {
  const site = new TestSite({'en/a.md': '', 'docara.config.ts': "export default {\n  reuse: {rot: '..'}\n}"})
  expectProblems((await site.run(['build'])).problems, [['docara.config.ts:2', '"reuse" must be']])
})

test('the dev server follows files outside `source`, and one that appears', async () => {
  const site = new TestSite({...files, 'notes.txt': 'first', 'en/c.md': '!snippet /notes.txt'})
  const server = await site.serve('dev')
  site.write({'notes.txt': 'second'})
  await eventually(() => expect(site.article('/en/c/')).toContain('second'))
  site.write({'en/c.md': '!snippet /new/deep/a.py'})
  await eventually(() => expect(server.stderr).toContain('there is no file'))
  site.write({'new/deep/a.py': 'third'})
  await eventually(() => expect(site.article('/en/c/')).toContain('third'))
})

test('a part that becomes a link out of the root is refused by a warm build too', async () => {
  const site = new TestSite(files)
  await site.build()
  site.remove('app.js')
  symlinkSync(join(tempFolder(files), 'app.js'), site.file('app.js'))
  expectProblems((await site.run(['build'])).problems, [['en/b.md:3', 'is outside the root']])
})

test('a snippet of 9 MB builds in a heap of 512 MB, without colours', async () => {
  const site = new TestSite({...files, 'big.js': 'const abc = 12345\n'.repeat(500_000), 'en/c.md': '!snippet /big.js'})
  const {status, infos} = await site.spawn(['build'], {NODE_OPTIONS: '--max-old-space-size=512'})
  expect([status, infos]).toEqual([0, [expect.stringMatching(/^en\/c.md:1: info: This code has no colours/)]])
  expect(site.html('/en/c/').match(/const abc = 12345/g)).toHaveLength(500_000)
})

test('a cache folder that is read-only is named, with what to do', async () => {
  const site = new TestSite({'en/a.md': 'a'})
  await site.build()
  site.write({'en/a.md': 'b'})
  const cache = join(site.out, '.docara-cache')
  chmodSync(site.root, 0o755)
  chmodSync(cache, 0o555)
  // Root may write anywhere, so it gives that up once the builder's code is within reach.
  const asUser = 'data:text/javascript,if (process.getuid() === 0) process.seteuid(65534)'
  const {status, stderr} = spawnSync(process.execPath, ['--import', asUser, cli, 'build'], {cwd: site.root})
  chmodSync(cache, 0o755)
  expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/docara-cache: error: The build keeps its cache/)])
})

test('front matter is filled in', async () => {
  const site = new TestSite({
    ...files,
    'en/c.md': '---\ntitle: About !var[edition]\ndescription: On !var[edition]\n---',
    'en/d.md': '---\ntitle: Setup !if edition=team secret !endif\n---'
  })
  expect((await site.build()).problems).toEqual([])
  expect(site.html('/en/c/')).toMatch(/<title>About cloud.*content="On cloud"/s)
  expect(site.menu('/en/a/', 'sidebar')).toContain('About cloud /en/c/')
  expect(site.menu('/en/a/', 'sidebar')).toContain('Setup /en/d/')
  expect(site.html('/en/d/')).not.toContain('secret')
})

test('the images of a part outside `source` are published, and nothing else there', async () => {
  const readme = '![a](./assets/shot.png) [b](./app.js) ![c](.git/c.png)'
  const site = new TestSite({
    ...files,
    'README.md': readme,
    'assets/shot.png': 'png',
    '.git/c.png': '',
    'en/c.md': '!include /README.md'
  })
  expectProblems((await site.build()).problems, [
    ['README.md:1', '"./app.js"'],
    ['README.md:1', '"./.git/c.png"']
  ])
  expect(site.html(/src="([^"]*)"/.exec(site.article('/en/c/'))[1])).toBe('png')
})

test('a tag in Markdown that is added, edited or deleted shows, with the cache kept', async () => {
  const site = new TestSite({
    'docara.config.ts': "export default {reuse: true, tags: ['./_tags']}",
    '_tags/a.md': 'a',
    'en/a.md': '# A\n!fresh'
  })
  await site.serve('dev')
  for (const text of ['one', 'two', '!fresh']) {
    if (text === '!fresh') site.remove('_tags/fresh.md')
    else site.write({'_tags/fresh.md': text})
    await eventually(() => expect(site.article('/en/a/')).toContain(`<p>${text}</p>`))
  }
})

test('the cache follows a variable that the config reads from a file, and holds no draft', async () => {
  const site = new TestSite({
    'docara.config.ts': `import {readFileSync} from 'node:fs'
      const edition = readFileSync(new URL('edition', import.meta.url), 'utf8')
      export default {reuse: true, variables: {edition}, collections: {posts: {filter: (page) => !page.draft}}}`,
    edition: 'team',
    'en/a.md': '# A\n\n!if edition=team\nquokka\n!endif',
    'source/_posts/draft.md': '---\ndraft: true\n---\nwombat'
  })
  const build = () => expect(spawnSync(process.execPath, [cli, 'build'], {cwd: site.root}).status).toBe(0)
  build()
  expect(site.html('.docara-cache/pages').match(/quokka|wombat/g)).not.toContain('wombat')
  expect(site.html('/en/a/')).toContain('quokka')
  site.write({edition: 'cloud'})
  build()
  expect(site.html('/en/a/')).not.toContain('quokka')
})

test('a condition in a menu’s file or a template’s front matter gets a warning', async () => {
  const site = new TestSite({
    ...files,
    'en/.settings.yaml': 'menu:\n  a: A !if edition=team secret !endif',
    'source/plans.edge': '---\ntitle: Plans\ndescription: All !if edition=team secret !endif\n---\nPlans'
  })
  const {problems} = await site.build()
  expect(problems.filter((problem) => problem.includes('"!if" works only')).sort()).toEqual([
    expect.stringMatching(/\.settings\.yaml:2: warning/),
    expect.stringMatching(/plans\.edge:3: warning/)
  ])
})

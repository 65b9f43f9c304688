import {existsSync} from 'node:fs'
import {expect, test} from 'vitest'
import {expectProblems, pages, php, TestSite} from './site.js'

const tagPage = ['example', 'links', 'note', 'badge', 'inline'].map((type) => `!${type}\nx\n!end${type}\n`).join('\n')

test('config.php gives its literal values, and is never run', async () => {
  const site = new TestSite({
    ...pages('en/a/index', 'ru/index'),
    'en/index.md': '!example\nx\n!endexample\n\n!rtags[a b]',
    'source/vars.edge': '{{ page.contact }}',
    'source/helpers/CustomTags/OldTag.php': '<?php',
    'config.production.php': php("['siteName' => 'Live']"),
    'config.php': `<?php
use Illuminate\\Support\\Str;
file_put_contents(__DIR__ . '/ran', '');
$locales = ['ru' => 'Рус', 'en' => 'Eng'];
return [
  'siteName' => 'It\\'s <ours>',
  'baseUrl' => getenv('URL'),
  'category' => true,
  'locales' => $locales,
  'defaultLocale' => 'ru',
  'contact' => 'us',
  'collections' => require_once 'source/_core/collections.php',
  'getMenu' => function ($page) { return Str::slug($page); },
  'tags' => [
    'ExampleTag',
    'OldTag',
  ],
];`
  })
  expectProblems((await site.build()).problems, [
    ['config.php:7', 'The code in "baseUrl" is not run'],
    ['config.php:16', 'port OldTag.php to source/helpers/CustomTags/OldTag.ts']
  ])
  expect(existsSync(site.file('ran'))).toBe(false)
  expect(site.html('/en/')).toContain('It&#39;s &lt;ours&gt;')
  expect(site.article('/en/')).toMatch(/class="example.*!rtags\[a b\]/s)
  expect(site.menu('/en/', 'top-menu')).toEqual(['en/a/index /en/a/'])
  expect(site.menu('/en/', 'languages')).toEqual(['Рус /ru/', 'Eng /en/'])
  expect(site.html('/')).toContain('url=/ru/')
  expect(site.html('/vars/')).toBe('us')

  await site.build(['--env', 'production'])
  expect(site.read('build_production/en/index.html')).toContain('>Live<')
})

test('docara.config.ts wins over config.php and sees the environment, which wins over .env', async () => {
  const site = new TestSite({
    'source/docs/content/en/a/index.md': '# A',
    'source/names.edge': '{{ Object.keys(collections) }}',
    '.env': '\uFEFFDOCS_DIR="docs/content"\r\nCATEGORY=true # top menu\r\nOWNER=file\r\n',
    'config.php': php("['siteName' => 'PHP']"),
    'docara.config.ts': `import {defineConfig} from 'docara-site-builder'
const owner: string | undefined = process.env.OWNER
export default defineConfig(({env}) => ({siteName: [env, owner].join('-'), category: false}))`
  })
  await site.build(['--strict'])
  expect(site.html('/en/a/')).toContain('>local-file<')
  expect(site.html('/names/')).toBe('docs-content-en')
  expect(site.menu('/en/a/', 'top-menu')).toHaveLength(1)

  await site.build([], {OWNER: 'shell', CATEGORY: 'false'})
  expect(site.html('/en/a/')).toContain('>local-shell<')
  expect(site.menu('/en/a/', 'top-menu')).toEqual([])
})

test('tags are objects, or names of files and built-in tags; a missing name or a repeated type is reported', async () => {
  const site = new TestSite({
    'en/index.md': `${tagPage}\n!folders\n- a\n!endfolders\n\n!rtags[b]`,
    'source/helpers/CustomTags/NoteTag.ts':
      "import {BaseTag} from 'remark-docara-tags'\nexport class NoteTag extends BaseTag { type = 'note'; htmlTag = 'aside' }",
    'source/helpers/CustomTags/Badge.js':
      "import {h} from 'hastscript'\nexport default {type: 'badge', renderer: () => h('b', 'new')}",
    'source/helpers/CustomTags/Again.ts': "export default {type: 'note', htmlTag: 'section'}",
    'docara.config.ts': `export default {tags: [
      'ExampleTag', 'ListWrap', 'Folders', 'ResponsiveTags', 'NoteTag', 'Badge', {type: 'inline', htmlTag: 'figure'},
      'Again',
      'Nowhere'
    ]}`
  })
  expectProblems((await site.build()).problems, [
    ['docara.config.ts:3', '"note" is registered twice'],
    ['docara.config.ts:4', '"Nowhere" was not found']
  ])
  expect(site.article('/en/')).toMatch(/class="example.*<aside>.*<b>new<\/b>.*<figure>.*class="files/s)
  expect(site.article('/en/')).not.toContain('!')
})

test("the site's code can do what Node can", async () => {
  const site = new TestSite({
    ...pages('en/index'),
    'source/values.edge': '{{ page.siteName }}|{{ page.values }}',
    'node_modules/data/package.json': '{"name": "data"}',
    'node_modules/data/d.json': '"json"',
    'node_modules/dual/package.json': '{"name": "dual", "exports": {"module": "./absent.js", "default": "./main.cjs"}}',
    'node_modules/dual/main.cjs': "module.exports = 'dual'",
    'local.cjs': "module.exports = require('node:path').basename(__filename)",
    'docara.config.ts': `import data from 'data/d.json' with {type: 'json'}
      import dual from 'dual'
      import local from './local.cjs'
      export default {siteName: 'About __dirname', variables: {values: [data, dual, local, import.meta.filename]}}`
  })
  await site.build(['--strict'])
  expect(site.html('/values/')).toBe(`About __dirname|json,dual,local.cjs,${site.file('docara.config.ts')}`)
})

test("a site's own tag wins over one that the plugin ships, and an info message fails no build", async () => {
  const site = new TestSite({
    'en/index.md': '!card\na\n!endcard\n\n## A !badge[b]\n\n!doubt[]',
    'docara.config.ts': `import {allTags} from 'remark-docara-tags/tags'
      const doubt = () => (_, file) => { file.info('Hm', {line: 7, column: 1}) }
      export default {tags: [{type: 'card', htmlTag: 'aside'}, {type: 'badge', htmlTag: 'b'}, ...allTags], remarkPlugins: [doubt]}`
  })
  const {infos, stdout} = await site.build(['--strict'])
  expect(site.article('/en/')).toMatch(/<aside>.*id="a-b"/s)
  expect(infos).toContain('en/index.md:7: info: Hm')
  expect(stdout).toContain('0 warnings')

  site.remove('docara.config.ts')
  site.write({
    'en/index.md': '!example\n!kbd[a]\n!endexample',
    'source/helpers/CustomTags/ExampleTag.js': "export default {type: 'example', htmlTag: 'nav'}"
  })
  await site.build(['--strict'])
  expect(site.article('/en/')).toMatch(/<nav>.*<kbd/s)
})

test("default titles come from a language's labels, also from the cache", async () => {
  const page = '!callout tip\na\n!endcallout\n\n> [!NOTE]\n> b'
  const site = new TestSite({'en/index.md': page, 'ru/index.md': page})
  const titles = (path: string) => [...site.html(path).matchAll(/callout-title">(.*?)</g)].map(([, title]) => title)
  await site.build()
  expect([titles('/en/'), titles('/ru/')].join()).toBe('Tip,Note,Совет,Примечание')
  site.write({'en/.lang.yaml': 'note: Aside'})
  await site.build()
  expect(titles('/en/')).toEqual(['Tip', 'Aside'])
})

test.each([
  [
    'a plugin by name',
    {'docara.config.ts': "export default {\n remarkPlugins: ['remark-math']}"},
    'docara.config.ts:2',
    'imported'
  ],
  [
    'a plugin that throws',
    {'docara.config.ts': "export default {rehypePlugins: [() => () => { throw new Error('No') }]}"},
    'en/index.md:1',
    'No'
  ],
  ['a syntax error', {'docara.config.ts': 'export default {\n  a b\n}'}, 'docara.config.ts:2', 'Expected'],
  [
    'a throw in an import',
    {'docara.config.ts': "import './a.ts'", 'a.ts': "\n\nthrow new Error('No')"},
    'a.ts:3',
    'No'
  ],
  ['no default export', {'docara.config.ts': 'export const a = 1'}, 'docara.config.ts:1', 'default export'],
  ['a wrong type', {'docara.config.ts': "export default {\n category: 'x'}"}, 'docara.config.ts:2', 'true or false'],
  ['an invalid tag', {'docara.config.ts': 'export default {\n tags: [{}]}'}, 'docara.config.ts:2', 'type'],
  ['bad PHP', {'config.php': "<?php\nreturn [\n'a' => ,\n];"}, 'config.php:3', 'Invalid PHP'],
  ['a bad CATEGORY', {'.env': '\nCATEGORY=maybe'}, '.env:2', 'true or false'],
  ['a DOCS_DIR outside', {'.env': 'DOCS_DIR=../source/docs'}, '.env:1', 'no folder']
])('%s is an error with its file and line', async (_, files, place, message) => {
  const {status, problems} = await new TestSite({...pages('en/index'), ...files}).run(['build'])
  expectProblems(problems, [[place, message]])
  expect(status).toBe(1)
})

test('a tag sees .env in a worker that started before the file was read', async () => {
  const site = new TestSite({
    ...pages(...Array.from({length: 200}, (_, index) => `en/page-${index}`)),
    'en/index.md': '!owner\n!endowner\n',
    '.env': 'OWNER=file',
    'docara.config.ts': `import {isMainThread} from 'node:worker_threads'
      export default {tags: [{type: 'owner', baseAttrs: {title: isMainThread ? 'main' : process.env.OWNER}}]}`
  })
  expect((await site.spawn(['build'])).status).toBe(0)
  expect(site.article('en/')).toContain('title="file"')
})

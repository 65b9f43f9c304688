import {beforeAll, describe, expect, test} from 'vitest'
import {expectProblems, pages, php, TestSite} from './site.js'

const table = '| a |\n| - |\n| b |\n'
const cases: [name: string, markdown: string, html: string | RegExp][] = [
  [
    'a class straight under a table',
    `${table}{.table}\nafter`,
    /<table class="table">.*<td>b<\/td><\/tr><\/tbody><\/table><\/div><p>after/
  ],
  [
    'a class and an id after a blank line',
    `${table}\n{.table .wide #prices}`,
    /<table (?=[^>]*class="table wide")(?=[^>]*id="prices")/
  ],
  [
    'attributes under a paragraph',
    'a\n{: .lead data-x="1 2"}',
    /<p (?=[^>]*class="lead")(?=[^>]*data-x="1 2")[^>]*>a<\/p>/
  ],
  ['attributes under a list', '- a\n- b\n{.plain}', '<ul class="plain"><li>a</li><li>b</li></ul>'],
  ['attributes under a tag', '!example\na\n!endexample\n{.wide}', /<div class="example[^"]* wide"/],
  ['attributes inside a tag', `!example\n${table}{.table}\n!endexample`, '<table class="table">'],
  ['attributes under code', '```js\na\n```\n{.wide}', '<code class="language-js wide">'],
  [
    'attributes on a heading and an image',
    '## A {#own}\n\n![b](//example.com/b.png){.round}',
    /<h2 id="own">A<.*class="round">/
  ],
  ["a header cell's class", '| a {.right} | b |\n| - | - |\n| c | d |', '<td class="right">c</td><td>d</td>'],
  [
    'braces that are text',
    '{not attributes}\n\n\\{.a}\n\n    {.b}',
    /<p>{not attributes}<\/p><p>{\.a}<\/p><pre[^>]*><code>{\.b}/
  ],
  [
    'attributes under raw HTML',
    '<table class="a">\n<tr><td>b</td></tr>\n</table>\n{.table}\n\n<div>c</div>\n\n{#d}',
    /<table class="a table">.*<\/table><\/div><div id="d">c<\/div>$/
  ],
  ['attributes under an open element', '<div>\n\n{.a}\n\n</div>', '<div><p>{.a}</p></div>'],
  ['attributes with no block', '{.alone}', '<p>{.alone}</p>'],
  [
    'raw HTML',
    '<div class="a">\n\n*b*\n\n</div>\n<iframe src="https://example.com/e"></iframe>',
    '<div class="a"><p><em>b</em></p></div><iframe src="https://example.com/e"></iframe>'
  ],
  ['unbalanced HTML', '</div>\n\n<iframe src="//example.com" />\n\n<div>\n\na', '</iframe><div><p>a</p></div>'],
  ['elements that Docara shows as text', 'Use <script> or <title> here', 'Use &#x3C;script> or &#x3C;title> here'],
  ['a table without outer pipes', 'a | b\n-- | --\nc | d', '<td>c</td>'],
  ['a table of one column', 'a\n:-\nb', '<td align="left">b</td>'],
  ['bare addresses', 'a@example.com', 'href="mailto:a@example.com"'],
  ['bare URLs', 'WWW.example.com', 'href="http://WWW.example.com"'],
  ['strikethrough, tasks and footnotes', '- [x] ~~a~~[^n]\n\n[^n]: b', /checkbox.*<del>a<\/del>.*footnotes/],
  ['headings of one name', '## Шаг\n## Шаг\n## ?', /id="шаг".*id="шаг-1".*id="section"/],
  [
    'highlighted code',
    '```JS title="a"\nconst a = "<"\n```',
    /<span style="color:var\(--code-token-keyword\)">const<\/span>.*&lt;/
  ],
  ['a dotted id', '## Init {#Client.__init__}', '<h2 id="Client.__init__">Init<a'],
  ['an id from code', '## `open` {#Client.open .api}', /<h2 id="Client.open" class="api"><code>open<\/code><a/],
  ['an id joined to a class', '## A {#intro.wide}', /<h2 (?=[^>]*id="intro")(?=[^>]*class="wide")/],
  ['emphasis in a value', '[a](//b){title="*c* d"} *e*', '<a href="//b" title="*c* d">a</a> <em>e</em>'],
  ['a URL in a value', '| a {data-x=https://b.example} |\n| - |', '<th data-x="https://b.example">a</th>'],
  ['emphasis in braces that are text', '## A {#__b__} c', '{#<strong>b</strong>} c'],
  [
    'an alert',
    '> [!WARNING]\n> Back up first.',
    /class="docara-callout"[^>]*data-kind="warning".*>Warning<.*<p>Back up first\.<\/p>/
  ],
  [
    'an alert in a list, with blocks',
    '- > [!tip]  \n  > *a*\n  >\n  > - b',
    /data-kind="tip".*Tip<\/p><p><em>a<\/em><\/p><ul>/
  ],
  [
    'quotes that are no alerts',
    '> \\[!NOTE]\n> a\n\n> [!NOTE] b\n\n> [!OTHER]',
    /^(?!.*callout)(?:.*<blockquote><p>\[!){3}/
  ],
  ['an escaped address', 'me\\@example.com', 'href="mailto:me@example.com"'],
  ['an address with an entity', 'www&period;example.com', 'href="http://www.example.com"'],
  [
    'a title and a marked line',
    '```js title="a {1}.js" {2}\na\nb\n```',
    /<figcaption>a \{1\}\.js<\/figcaption>.*class="line">.*a.*class="line highlighted">.*b/
  ],
  [
    'marks joined to the language, beside raw HTML',
    '<br>\n\n```js{1,3-99999999999} [a.js]\na\nb\nc\n```',
    /a\.js<.*highlighted.*"line".*highlighted/
  ],
  ['marks in plain text', '```nosuch {1}\n<a>\n```', /class="line highlighted">.*&#x3C;a>/],
  ['a diff in comments', '```js\na // [!code --]\nb // [!code ++]\n```', /^(?!.*!code).*diff remove.*diff add/],
  ['tags in a code block', '```md\n!callout kind=tip\n!endcallout\n```', /<span style="color:[^"]+">!?callout</],
  ['the new tags by default', '!steps\n1. !kbd[A]\n!endsteps', /docara-steps.*<kbd/],
  [
    'prose that starts as a default tag does',
    '!steps follow below.\n\n!video killed the radio',
    '<p>!steps follow below.</p><p>!video killed the radio</p>'
  ],
  ['a badge in a heading', '## Set !badge[New] up', /<h2 id="set-up">Set <span[^>]*docara-badge/],
  ['TOML front matter', '+++\ntitle = "Setup"\n[extra]\nday = 2026-01-02\n+++\nText', /^<h1>Setup<\/h1><p>Text<\/p>$/],
  ['JSON front matter', '---json\n{"title": "Setup"}\n---\nText', /^<h1>Setup<\/h1><p>Text<\/p>$/],
  ['a no-break space in front matter', '---\ntitle:\u00a0Setup\n---', /^<h1>Setup<\/h1>$/],
  ['code in an unknown language', '```nosuch\nconst <a>\n```', '<code class="language-nosuch">const &#x3C;a></code>']
]

describe('Markdown', () => {
  const site = new TestSite(Object.fromEntries(cases.map(([, markdown], index) => [`en/${index}.md`, markdown])))
  beforeAll(() => site.build(['--strict']))

  test.each(cases.map(([name, , html], index) => [name, index, html]))('%s', (_, index, html) => {
    expect(site.article(`/en/${index}/`)?.replaceAll('\n', '')).toMatch(html)
  })
})

describe('links', () => {
  const links = [
    ['other.md', '/base/en/guide/other/'],
    ['./other.md?a=1#часть', '/base/en/guide/other/?a=1#%D1%87%D0%B0%D1%81%D1%82%D1%8C'],
    ['../index.md', '/base/en/'],
    ['../api/api.md', '/base/en/api/'],
    ['../../ru/о нас.md', '/base/ru/%D0%BE%20%D0%BD%D0%B0%D1%81/'],
    ['moved.md', '/base/new/'],
    ['../other/', '/base/en/guide/other/'],
    ['other', '/base/en/guide/other/'],
    ['/en/api', '/base/en/api/'],
    ['/base/en/api/', '/base/en/api/'],
    ['/guide/other.md#raw', '/base/en/guide/other/#raw'],
    ['img/a.png', '/base/en/guide/img/a.png'],
    ['../../../assets/b.pdf', '/base/assets/b.pdf'],
    ['other.md#r\u00e9sum\u00e9', '/base/en/guide/other/#re%CC%81sume%CC%81'],
    ['other.md#cafe\u0301', '/base/en/guide/other/#caf%C3%A9'],
    ['#docara-main', '#docara-main'],
    ['https://example.com/a.md', 'https://example.com/a.md']
  ]
  const site = new TestSite({
    ...pages('en/index', 'en/api/api', 'ru/о нас'),
    'config.php': php("['baseUrl' => '/base']"),
    'en/guide/page.md': `${links.map(([href], index) => `[${index}](<${href}>)`).join('\n')}\n\n<a href="other.md">raw</a> <img srcset="img/a.png 2x">\n\n\`href="other.md"\``,
    'en/guide/other.md': '## Часть\n## Re\u0301sume\u0301\n## Caf\u00e9\n\n<a name="raw"></a>',
    'en/guide/moved.md': '---\npermalink: new\n---',
    'en/guide/img/a.png': '',
    'en/guide/img/w_1,h_2.png': '',
    'en/guide/set.md': '<img srcset="img/w_1,h_2.png 2x,img/a.png, data:image/png;base64,AA 3x">',
    'en/toml.md': '+++\ntitle = Setup\n+++',
    'en/code.md': '---js\n{title: 1}\n---',
    'source/assets/b.pdf': '',
    'en/broken.md':
      '---\r\ntitle: B\r\n---\r\n[a](nope.md)\r\n![b](nope.png)\r\n[c](index.md#nope)\r\n[d](#none)\r\n\r\n<div>\r\n<a href="/gone">e</a>\r\n</div>\r\n\r\n!example'
  })
  let problems: string[]
  beforeAll(async () => {
    problems = (await site.build()).problems
  })

  test.each(links.map(([href, url], index) => [href, url, index]))('%s becomes %s', (_, url, index) => {
    expect(site.article('/en/guide/page/')).toContain(`<a href="${url}">${index}</a>`)
  })

  test('links in raw HTML are resolved, and code is left alone', () => {
    expect(site.article('/en/guide/page/')).toMatch(
      /"\/base\/en\/guide\/other\/">raw.*"\/base\/en\/guide\/img\/a.png 2x".*<code>href="other.md"/s
    )
  })

  test('a URL in a srcset may hold commas', () => {
    expect(site.article('/en/guide/set/')).toContain(
      '"/base/en/guide/img/w_1%2Ch_2.png 2x,/base/en/guide/img/a.png, data:image/png;base64,AA 3x"'
    )
  })

  test("broken links and anchors, and the plugin's warnings, have their file and line", () => {
    expectProblems(problems, [
      ['en/toml.md:2', 'warning: Invalid TOML'],
      ['en/code.md:1', 'warning: This kind of front matter'],
      ['en/broken.md:4', 'warning: Broken link: "nope.md"'],
      ['en/broken.md:5', 'warning: Broken link: "nope.png"'],
      ['en/broken.md:6', 'warning: Broken anchor: "index.md#nope"'],
      ['en/broken.md:7', 'warning: Broken anchor: "#none"'],
      ['en/broken.md:10', 'warning: Broken link: "/gone"'],
      ['en/broken.md:13', '!endexample']
    ])
  })
})

test('a link may name an id of a layout or a template page, and no page runs twice for it', async () => {
  const site = new TestSite({
    'docara.config.ts': 'let runs = 0\nexport default {variables: {run: () => ++runs}}',
    'source/_layouts/own.edge': `<p x-if="a > b"\nid='side'></p><i id=bare></i>@yield('content')`,
    'source/a.edge': '<h1 id="head">Run {{ page.run() }}</h1>',
    'source/z.edge': 'Run {{ page.run() }}',
    'en/own.md': '---\nextends: _layouts.own\n---\n`<b id="sample">`',
    'en/index.md': '[a](own.md#side) [b](own.md#bare) [c](/a#head)\n\n[d](own.md#sample)'
  })
  for (const _ of ['cold', 'again']) {
    expectProblems((await site.build()).problems, [['en/index.md:3', 'Broken anchor: "own.md#sample"']])
    expect(site.html('/z/')).toBe('Run 2')
  }
})

test('prose that is left as text gets an info message', async () => {
  const {problems, infos} = await new TestSite({'en/index.md': '!steps'}).build()
  expect(problems).toEqual([])
  expectProblems(infos, [['en/index.md:1', 'Left as text']])
})

describe('encodings', () => {
  const text = `---\ntitle: Привет\n---\n# Мир\n\n${table}{.table}\n`
  const utf16 = (content: string) => Buffer.from(`\uFEFF${content}`, 'utf16le')

  test('a byte-order mark, CRLF and UTF-16 give the same page and settings', async () => {
    const forms = {bom: `\uFEFF${text}`, crlf: text.replaceAll('\n', '\r\n'), le: utf16(text), be: utf16(text).swap16()}
    const site = new TestSite({
      ...Object.fromEntries(
        Object.entries({plain: text, ...forms}).map(([name, content]) => [`ru/${name}.md`, content])
      ),
      'ru/.settings.php': utf16(php("['menu' => ['plain' => 'Простая']]"))
    })
    await site.build(['--strict'])
    for (const name of Object.keys(forms)) {
      expect(site.article(`/ru/${name}/`)).toBe(site.article('/ru/plain/'))
      expect(site.html(`/ru/${name}/`)).toContain('<title>Привет')
    }
    expect(site.menu('/ru/plain/', 'sidebar')[0]).toBe('Простая /ru/plain/')
  })

  test('an encoding that cannot be told is an error that names the file', async () => {
    const site = new TestSite({
      'ru/cp1251.md': Buffer.from([0x61, 0x0a, 0xcf, 0xf0, 0xe8]),
      'ru/unmarked.md': Buffer.from('# Hi', 'utf16le'),
      'ru/utf32.md': Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])
    })
    const {problems} = await site.run(['build'])
    expectProblems(
      problems,
      ['cp1251.md:2', 'unmarked.md:1', 'utf32.md:1'].map((place) => [`ru/${place}`, 'error: Cannot tell the encoding'])
    )
    expect(site.has('/')).toBe(false)
  })
})

test('UTF-16 without its mark is refused even when it has no zero byte', async () => {
  const site = new TestSite({'ru/index.md': Buffer.from('Привет', 'utf16le')})
  expectProblems((await site.run(['build'])).problems, [['ru/index.md:1', 'Cannot tell the encoding']])
})

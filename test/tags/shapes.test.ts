// What authors type on real pages: code groups, steps of headings, columns, icons, more kinds, and their slips.
import {icons as lucide} from '@iconify-json/lucide'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkRender from 'remark-docara-tags/render'
import {allTags, sanitizeSchema, withIcons, withKinds, withTitles} from 'remark-docara-tags/tags'
import remarkRehype from 'remark-rehype'
import {describe, expect, test} from 'vitest'
import {project} from '../reuse/project'
import {bareParser, htmlTree, render} from '../support/pipeline'
import {page} from './support'

const fence = (info, code = 'a') => `\`\`\`${info}\n${code}\n\`\`\`\n`
const messages = (markdown, tags = allTags) =>
  render(markdown, {tags}).file.messages.map(
    ({line, fatal, reason}) => `${line} ${fatal === false ? 'warning' : 'info'}: ${reason}`
  )

describe('a code group', () => {
  test.each([
    ['js title="a b.js" {2}', 'a b.js', 'js', '{2}'],
    ["js {2} title='a'", 'a', 'js', '{2}'],
    ['js [a [b].js] {2}', 'a [b].js', 'js', '{2}'],
    ['sh[npm]', 'npm', 'sh', undefined],
    ['title=x', 'x', undefined, undefined],
    ['[x y]', 'x y', undefined, undefined],
    ['python', 'python', 'python', undefined],
    ['js{2}', 'js', 'js{2}', undefined],
    ['', 'Tab 1', undefined, undefined]
  ])('labels the fence %j', (info, label, lang, meta) => {
    const markdown = `!tabs\n${fence(info)}!endtabs`
    expect([page(markdown).texts('label'), page(markdown).warnings]).toEqual([[label], []])
    const processor = bareParser().use(remarkRender).use(remarkRehype)
    const code = processor.runSync(processor.parse(markdown)).children[0].children[1].children[0].children[0]
    expect([code.properties.className?.[0], code.data?.meta]).toEqual([lang && `language-${lang}`, meta])
  })

  test('may mix fences, snippets and tabs, and tells of prose', () => {
    const {run} = project({'docs/a.py': 'b'})
    const {html, messages} = run(
      `!tabs\nProse\n${fence('js')}!snippet a.py title=a.py\n!tab C\n!endtab\n<!-- d -->\n!endtabs`
    )
    expect(html.match(/(?<=name="tabs">)[^<]+|Prose/g)).toEqual(['Prose', 'js', 'a.py', 'C'])
    expect(messages).toEqual([expect.stringContaining('page.md:2: `!tabs` takes')])
  })
})

test('each title of a group stands once', () => {
  expect(page('!tabs\n!tab One\na\n!endtab\n!endtabs').text.match(/One/g)).toHaveLength(1)
})

test('groups at the start of two files have two names, if their titles or paths differ', () => {
  const name = (title, path) =>
    /name="(.*?)"/.exec(
      render({path, value: `!tabs\n!tab A\n!endtab\n!tab ${title}\n!endtab\n!endtabs`}, {tags: allTags}).html
    )[1]
  expect(new Set([name('B', 'a.md'), name('C', 'a.md'), name('B', 'b.md'), name('B', 'a.md')]).size).toBe(3)
})

describe('steps', () => {
  test('are the headings of the highest level', () => {
    expect(page('!steps start=5\nFirst:\n### A\na\n#### B\n### C\n1. c\n!endsteps').html.replaceAll('\n', '')).toBe(
      '<div class="docara-steps"><p>First:</p><ol start="5"><li><h3>A</h3><p>a</p><h4>B</h4></li><li><h3>C</h3><ol><li>c</li></ol></li></ol></div>'
    )
  })

  test('of a list take `start` too, and one heading above it is no step', () => {
    expect(page('!steps start=5\n## A\n1. b\n!endsteps').html).toMatch(
      /^<div class="docara-steps"><h2>A<\/h2><ol start="5">/
    )
  })
})

const kinded = withKinds(allTags, {success: 'Success'})
const sets = withIcons(kinded, lucide, {
  prefix: 'own',
  width: 20,
  height: 10,
  icons: {bar: {body: '<g fill="none"><rect width="2" height="1"/></g>'}},
  aliases: {pole: {parent: 'bar', rotate: 1}}
})

describe('an icon', () => {
  test.each([
    '!callout tip A icon=@\n!endcallout',
    '!callout title="" icon=@\n!endcallout',
    '!card A href=/a icon=@\n!endcard',
    '!card icon=@\nb\n!endcard',
    '!tabs\n!tab A icon=@\n!endtab\n!endtabs',
    'a !callout icon=@ b !endcallout',
    'a !icon[@] b'
  ])('is in the HTML once, and hidden from screen readers: %j', (markdown) => {
    for (const [icon, inner] of [
      ['🚀', '🚀'],
      ['/a.svg', '<img src="/a.svg" alt="">'],
      ['rocket', '<svg viewBox="0 0 24 24"'],
      ['own:bar', '<svg viewBox="0 0 20 10" width="2em"']
    ]) {
      const {html, warnings} = page(markdown.replace('@', icon), sets)
      expect([html.split(`<span class="docara-icon" aria-hidden="true">${inner}`).length, warnings]).toEqual([2, []])
      expect(html).not.toContain(' icon=')
    }
  })

  test('may be an alias that is turned', () => {
    expect(page('!icon[pole]', sets).html).toMatch(/viewBox="5 -5 10 20".*rotate\(90\)/)
  })

  test('that is unknown gets the nearest name, or advice to add a set', () => {
    expect(messages('!card A icon=rockte\n!endcard', sets)).toEqual([
      '1 warning: There is no icon `rockte`. The nearest is `rocket`'
    ])
    expect(page('a !icon[lucide:rockte]', sets).text).toBe('a !icon[lucide:rockte]')
    expect(messages('!card A icon=rocket\n!endcard')).toEqual([expect.stringMatching(/^1 info: .*`withIcons`/)])
    expect(() => withIcons(allTags, {})).toThrow('Iconify')
  })
})

test('more kinds have their titles, which can be translated', () => {
  const markdown = '!callout success\n!endcallout\n!callout success Done now\n!endcallout\n!badge[a]{success}'
  expect(page(markdown, kinded)).toMatchObject({text: 'Success\nDone now\na', warnings: []})
  expect(page(markdown, kinded).html.match(/data-kind="success"/g)).toHaveLength(3)
  expect(page(markdown, withTitles(kinded, {success: 'Erfolg'})).text).toMatch(/^Erfolg/)
  expect(messages('!callout kind=nope\n!endcallout', kinded)[0]).toMatch(/danger, success$/)
  expect(() => withKinds(allTags, {'No way': 'a'})).toThrow('Invalid kind')
})

test('all shapes pass the sanitizer whole', () => {
  const markdown = `!tabs\n${fence('js')}!endtabs\n!steps start=2\n## A\n!endsteps\n!cards columns=2\n!card B icon=rocket\n!endcard\n!card C icon=/a.png\n!endcard\n!endcards\n!callout success icon=own:bar\n!endcallout`
  const html = (plugins) =>
    String(
      bareParser()
        .use([[remarkRender, {tags: sets}], remarkRehype, rehypeRaw, ...plugins, rehypeStringify])
        .processSync(markdown)
    )
  expect(htmlTree(html([[rehypeSanitize, sanitizeSchema]]).replace('user-content-', ''))).toEqual(htmlTree(html([])))
  expect(html([])).toContain('data-columns="2"')
})

describe('a slip gets a message', () => {
  const inTabs = (marker) => `!tabs\n${marker}\n!endtab\n!endtabs`
  test.each([
    [inTabs('!tab .vscode/settings.json'), /^2 info: .*`"\.vscode\/settings\.json"`/],
    [inTabs('!tab .eslintrc.cjs'), /^2 info: /],
    [
      '!callout tip .config/app.toml is read first\n!endcallout',
      /^1 info: `\.config\/app\.toml` is read as an attribute/
    ],
    ['!details #include <stdio.h> first\n!enddetails', /^1 info: `#include` is read as an attribute/],
    ['!details .bundle holds the gems\n!enddetails', /^1 info: `\.bundle`/],
    ['!callout warnign Back up\n!endcallout', /^1 info: .*Write `warning Back up`/],
    ['!callout success Done\n!endcallout', /^1 info: .*`withKinds`/],
    ['!badge[v2]{success}', /^1 info: .*`withKinds`/],
    ['!card hraf=/a Go\n!endcard', /^1 info: .*Write `href`/],
    ['!cards colums=2\n!card\n!endcard\n!endcards', /^1 info: .*Write `columns`/],
    ['!cards columns=many\n!card\n!endcard\n!endcards', /^1 warning: Invalid attribute `columns`/],
    ['!cards\n- a\n!endcards', /^2 info: `!cards` takes/],
    ['!steps\n- a\n!endsteps', /^2 info: `!steps` takes/],
    ['!tabs\n!tab A\n```js\nx\n!endtab\n!endtabs', /^3 warning: This code fence is not closed, so `!endtab`/],
    ['!callout\n- a\n\n~~~\n!endcallout\n', /^4 warning: This code fence/],
    ['!tabs\n!tab A\n```js\nx\n!endtab\n!tab B\n```sh\ny\n```\n!endtab\n!endtabs', /^3 info: This code fence/]
  ])('%j', (markdown, message) => {
    expect(messages(markdown)).toEqual([expect.stringMatching(message)])
  })

  test.each([
    '!card .w-1/2 A title\n!endcard',
    '!callout Tips and tricks\n!endcallout',
    '!callout node is needed\n!endcallout',
    '!callout\n```md\n!endcallout\n```\n!endcallout',
    '!callout\n````md\n!endcallout\n```js\n```\n````\n!endcallout'
  ])('but not %j', (markdown) => {
    expect(messages(markdown)).toEqual([])
  })

  test('a wrong kind costs no title', () => {
    expect(page('!callout kind=example Try it\na\n!endcallout')).toMatchObject({
      html: '<div kind="example" class="docara-callout"><p>Try it</p><p>a</p></div>',
      warnings: ['invalid-attribute@1']
    })
  })

  test('a renderer that is not used within a line', () => {
    const tags = [{type: 'internal', renderer() {}}]
    expect(messages('a !internal secret !endinternal b', tags)).toEqual([
      expect.stringMatching(/^1 info: .*`renderer` of `!internal` is not used/)
    ])
  })
})

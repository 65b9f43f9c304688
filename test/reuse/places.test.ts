// In each place where text can stand, a marker of reuse works or gives a message. Only code and math stay silent.
import {compileSync} from '@mdx-js/mdx'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import remarkMath from 'remark-math'
import {describe, expect, test} from 'vitest'
import {project} from './project'

const variables = {
  ed: 'cloud',
  beta: true,
  evil: 'javascript:go()',
  markup: '<img src=x onerror=go()>',
  odd: '!endif !include[a.md]'
}
const site = (files = {}) => project(files, {variables, plugins: [remarkMath]})

describe.each([
  '!callout Plans @\na\n!endcallout',
  '!callout tip title="Plans @"\na\n!endcallout',
  '!tabs\n!tab Plans @\na\n!endtab\n!endtabs',
  '!tabs\n```js vars title="Plans @"\na\n```\n!endtabs',
  '!details Plans @\na\n!enddetails',
  '!card Plans @ href=/a\n!endcard',
  '!video src=a.mp4 Plans @',
  '!example data-a="Plans @"\n!endexample',
  '!rtags Plans @\n!endrtags',
  'A !badge[Plans @] b',
  '!kbd[Plans @]',
  '<div>Plans @</div>',
  '<div>\n<p>Plans @</p>\n</div>',
  'A <b title="Plans @">b</b>'
])('in %j', (place) => {
  test.each([
    ['!if ed=onprem Secret !else Open !endif', 'Open'],
    ['!if ed=cloud beta=true Open !var[ed] !else Secret !var[gone] !endif', 'Open cloud'],
    ['!if ed=cloud Open !if ed=onprem Secret !else too !endif !endif', 'Open too']
  ])('%s works as in prose', (condition, text) => {
    const {html, markdown} = site()
    const [page, written] = [condition, text].map((one) => place.replace('@', one))
    expect(html(page)).toBe(html(written))
    expect(markdown(page, true)).not.toMatch(/Secret|!if/)
    expect(html(markdown(page, false))).toBe(html(written))
  })

  test('a marker that does nothing gives a message', () => {
    expect(site().run(place.replace('@', 'a !endif')).messages).toContainEqual(
      expect.stringContaining('`!endif` closes nothing')
    )
    expect(site().run(place.replace('@', '!if ed=onprem a')).messages).toContainEqual(
      expect.stringContaining('has no `!endif`')
    )
    expect(site().run(place.replace('@', '!include ./a.md')).messages).toContainEqual(
      expect.stringContaining('brings nothing in')
    )
  })

  test('a value is not searched for markers', () => {
    expect(site().run(place.replace('@', '!var[odd]')).messages).toEqual([])
  })
})

test('a condition works in an attribute of JSX', () => {
  const code = compileSync('<A b="Plans !if ed=onprem Secret !else Open !endif" />', {
    remarkPlugins: [[reuse, {variables}], render]
  })
  expect(String(code)).toContain('b: "Plans Open"')
})

test.each([
  '!folders\n- a !if ed=onprem Secret !endif\n!endfolders',
  '!folders\n!if not beta\n- Secret\n!endif\n!endfolders',
  '![a !if ed=onprem Secret !endif][b]\n\n[b]: c.png',
  '[a](<b !if ed=onprem Secret !endif>)',
  '[a]\n\n[a]: b "!if ed=onprem Secret !endif"',
  '<!-- a !if ed=onprem Secret !endif -->',
  '<script>a("!if ed=onprem Secret !endif")</script>',
  '<div>a !if ed=onprem Secret\nb !endif</div>',
  '<div>\n!if not beta\nSecret\n!endif\n</div>',
  '<div>!if ed=onprem Secret !else a !else b !endif</div>'
])('%j cannot hide, and warns', (page) => {
  const {processor, file} = site()
  expect(processor.processSync(file(page)).messages).toContainEqual(expect.objectContaining({fatal: false}))
})

test.each([
  '!folders\n- v!var[ed]\n!endfolders',
  '!folders\n!if other\n!endif\n!endfolders',
  '[a](b "!include[c.md]")',
  '```js title="v!var[ed]"\n```',
  '!callout The !endif marker\n!endcallout'
])('%j may be a sample, and gives an info message', (page) => {
  const {processor, file} = site()
  expect(processor.processSync(file(page)).messages).toMatchObject([{ruleId: 'unread-marker', fatal: undefined}])
})

test.each([
  '`@`',
  '```\n@\n```',
  '$@$',
  '$$\n@\n$$',
  '<pre>@</pre>',
  '<div><code>@</code></div>',
  '!callout Write `@`\na\n!endcallout'
])('code and math stay as they are, in %j', (place) => {
  const sample = '!if ed=onprem Secret !endif !include a.md'
  expect(site().html(place.replace('@', sample))).toContain(sample)
})

test.each(['Use it @', '!badge[Use it @]'])('in %j, `not` before a variable gives a warning', (place) => {
  const {run, html} = site()
  expect(run(place.replace('@', '!if ed=cloud not beta today !endif')).messages).toEqual([
    expect.stringContaining('`beta=false`')
  ])
  expect(html(place.replace('@', '!if ed=cloud not only today !endif'))).toContain('not only today')
})

test.each(['action', 'formaction', 'xlink:href', 'href', 'data-url'])('a value runs no script in `%s`', (name) => {
  const {html, messages} = site().run(`<x ${name}="!var[evil]">`)
  expect([html, messages]).toEqual([`<x ${name}="">`, [expect.stringContaining('can run a script')]])
})

test('a value stays text in `srcdoc`, and in the attributes of JSX', () => {
  expect(site().html('<iframe srcdoc="<p>!var[markup]</p>"></iframe>')).toContain('<p>&#38;#60;img&#38;#32;src')
  const page = '<form action="!var[evil]"><iframe srcDoc="!var[markup]" /></form>'
  expect(String(compileSync(page, {remarkPlugins: [[reuse, {variables}], render]}))).toMatch(
    /action: "".*srcDoc: "&#60;img/s
  )
})

test.each([
  ['beta', '', 'A a b'],
  ['not beta', '', 'A a e'],
  ['beta', ' beta=false', 'A a e'],
  ['beta\n!if ed=onprem\n## X\n!endif', '', 'A a b']
])('a section ends at a heading under a condition that holds: %j%s', (test, attrs, words) => {
  const {html} = site({'docs/p.md': `## A\n\na\n\n!if ${test}\nb\n\n## C\n\nd\n!endif\n\ne\n\n## F`})
  expect(
    html(`!include p.md#a${attrs}`)
      .match(/(?<=>)\w(?=<)/g)
      .join(' ')
  ).toBe(words)
})

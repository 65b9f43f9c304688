import {builtinTags} from 'remark-docara-tags'
import {allTags, readyMadeTags} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {eachTag, html} from '../support/pipeline'
import {page} from './support'

const types = (tags) => tags.map(({type}) => type).join(' ')

test('the lists hold what they did, and `allTags` the rest too', () => {
  expect(types(builtinTags)).toBe('example links folders rtags')
  expect(types(readyMadeTags)).toBe('callout details figure video tabs tab')
  expect(types(allTags)).toBe(`${types(builtinTags)} ${types(readyMadeTags)} steps cards card badge kbd title`)
})

test.each([
  ['!steps\n3. a\n!endsteps', '<div class="docara-steps"><ol start="3">\n<li>a</li>\n</ol></div>'],
  ['a !kbd[Ctrl+C]', '<p>a <kbd class="docara-kbd">Ctrl+C</kbd></p>'],
  ['a !badge[New]', '<p>a <span class="docara-badge" data-kind="note">New</span></p>'],
  ['!badge[Old]{danger}', '<span class="docara-badge" data-kind="danger">Old</span>'],
  ['!badge kind=tip *a* !endbadge', '<p><span class="docara-badge" data-kind="tip"><em>a</em></span></p>'],
  [
    '!cards\n!card A\nb\n!endcard\n!endcards',
    '<div class="docara-cards"><div class="docara-card"><p class="docara-card-title">A</p><p>b</p></div></div>'
  ],
  [
    '!card A href=/a target=_blank #c\n[b](/b)\n!endcard',
    '<div class="docara-card" id="c"><p class="docara-card-title"><a class="docara-card-link" href="/a" target="_blank">A</a></p><p><a href="/b">b</a></p></div>'
  ],
  [
    '!card[Read on]{href=/a}',
    '<div class="docara-card">Read on<a class="docara-card-link" href="/a" aria-label="Read on"></a></div>'
  ],
  [
    '!callout tip collapsible=true\na\n!endcallout',
    '<details class="docara-callout" data-kind="tip"><summary class="docara-callout-title">Tip</summary><p>a</p></details>'
  ],
  [
    '!callout collapsible=open title=""\n!endcallout',
    '<details open class="docara-callout" data-kind="note"><summary class="docara-callout-title">Note</summary></details>'
  ],
  [
    '!callout collapsible=false title=""\n!endcallout',
    '<div role="note" class="docara-callout" data-kind="note"></div>'
  ],
  [
    'Do it. !callout kind=warning Back up. !endcallout',
    '<p>Do it. <span class="docara-callout" data-kind="warning">Back up.</span></p>'
  ],
  ['a !callout[b]{tip tag=mark}', '<p>a <mark class="docara-callout" data-kind="tip">b</mark></p>']
])('%j', (markdown, expected) => {
  expect(page(markdown)).toMatchObject({html: expected, warnings: []})
})

test.each([
  '!callout collapsible=maybe\n!endcallout',
  '!badge[a]{kind=odd}',
  '!tabs\n!tab selected=si\n!endtab\n!endtabs'
])('%j is reported', (markdown) => {
  expect(page(markdown).warnings).toEqual([expect.stringMatching(/^invalid-attribute/)])
})

test('a card never has a link in its link, nor one that runs a script', () => {
  const {html} = page('!card href=/a\n!title [b](/b) c !endtitle\n!endcard')
  expect(html).toContain('<a href="/b">b</a> c</span></p><a class="docara-card-link" href="/a" aria-label="b c"></a>')
  expect(page('!card A href=javascript:go()\n!endcard').all('a')).toEqual([])
})

describe.each(allTags.map(({type, titleAttr, closeRegex}) => [type, titleAttr, closeRegex !== null]))(
  '!%s loses no word',
  (type, titleAttr, hasBody) => {
    const src = type === 'video' ? 'src=v ' : ''
    const named = titleAttr ? `${titleAttr}=one ` : ''
    test.each([
      `!${type}[two]{${src}one}`,
      `a !${type}[two]{${src}one}`,
      ...(hasBody ? [`!${type} one\ntwo\n!end${type}`] : [`!${type} ${src}one two`]),
      ...(hasBody ? [`a !${type} ${named}${titleAttr ? '' : 'one '}two !end${type}`] : [])
    ])('in %j', (markdown) => {
      const {text, html, warnings} = page(markdown)
      expect(text).toContain('two')
      if (type === 'tabs') expect(html).toContain('aria-label="one"')
      else if (!text.includes('one')) expect(warnings).toContain('ignored-text@1')
    })
  }
)

describe('tabs', () => {
  const names = (markdown) => [...new Set(page(markdown).html.match(/name="[^"]+"/g))]

  test('mark the first selected one, and check none', () => {
    const {all, html} = page(
      '!tabs sync=os\n!tab A selected=false\n!endtab\n!tab B selected=true\n!endtab\n!tab C selected=true\n!endtab\n!endtabs'
    )
    expect(all('label').map(({properties}) => 'dataSelected' in properties)).toEqual([false, true, false])
    expect(html).toMatch(/^<div role="group" class="docara-tabs" data-sync="os">/)
    expect(html).not.toMatch(/ (?:checked|selected)/)
  })

  test('keep their name while the text of a panel, or after them, grows', () => {
    const start = 'a\n\n!tabs\n!tab A\nx\n!endtab\n!tab B\n'
    const rest = 'Some more words\n!endtab\n!endtabs\n\nmore'
    const seen = [...rest].flatMap((_, length) => names(start + rest.slice(0, length + 1)))
    expect([seen.length > 30, new Set(seen).size]).toEqual([true, 1])
  })

  test('have a name each when nested, in two files with two labels, or made by a plugin', () => {
    const group = (label, body) => `!tabs ${label}\n!tab A\n${body}\n!endtab\n!endtabs\n`
    expect(names(group('', group('', 'a')))).toHaveLength(2)
    expect(names(group('One', 'a'))).not.toEqual(names(group('Two', 'a')))
    const plugins = [eachTag((node) => delete node.position)]
    expect(new Set(html(group('', 'a') + group('', 'b'), {tags: allTags, plugins}).match(/name="[^"]+"/g)).size).toBe(2)
  })
})

describe('descriptions', () => {
  const attributes = (tag) => tag.attrsSchema['~standard'].jsonSchema.input({target: 'draft-2020-12'}).properties

  test.each(allTags.map((tag) => [tag.type, tag]))('!%s describes itself and each attribute', (_, tag) => {
    expect(tag.description).toMatch(/^A|^One|^Keys|^Content/)
    const own = [tag.titleAttr ?? [], tag.flags ?? [], tag.kinds ? 'kind' : []].flat()
    expect(Object.keys(attributes(tag))).toEqual(expect.arrayContaining(['id', 'class', ...own]))
    for (const {description} of Object.values(attributes(tag))) expect(description).toMatch(/\w.*\.$/)
  })

  test('each listed value is accepted', () => {
    const cases = allTags.flatMap((tag) =>
      Object.entries(attributes(tag)).flatMap(([key, {enum: values = []}]) => values.map((value) => [tag, key, value]))
    )
    expect(cases.length).toBeGreaterThan(20)
    for (const [tag, key, value] of cases) {
      expect(tag.attrsSchema['~standard'].validate({src: 'a', [key]: value}).issues).toBeUndefined()
    }
  })

  test('attributes that passed before there were schemas still do', () => {
    const {warnings} = page(
      '!details open=open data-a=b\n!enddetails\n!video src=a loop=loop muted=1\n!links x=y\n!endlinks'
    )
    expect(warnings).toEqual([])
  })
})

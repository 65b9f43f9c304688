import {BaseTag, createRegistry} from 'remark-docara-tags'
import {allTags, callout, withTitles} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {page} from './support'

const block = (type, attrs, body) => {
  const tag = `!${type} ${attrs}\n${body}\n!end${type}`
  return type === 'tab' ? `!tabs\n${tag}\n!endtabs` : tag
}

describe.each([
  ['callout', 'title', '.docara-callout-title'],
  ['details', 'summary', 'summary'],
  ['figure', 'caption', 'figcaption'],
  ['tab', 'title', '.docara-tab-label'],
  ['card', 'title', '.docara-card-title']
])('the title of !%s', (type, key, selector) => {
  test.each(['Run `a <b>` *now*', `${key}="Run \`a <b>\` *now*"`, '"Run `a <b>` *now*"'])(
    'shows code in %s',
    (attrs) => {
      const {texts, warnings} = page(block(type, attrs, 'x'))
      expect([texts(selector), texts('code')[0], warnings]).toEqual([['Run a <b> *now*'], 'a <b>', []])
    }
  )

  const markdown = '[a](/b)`c`[^n] $d$'
  test.each([
    `!title ${markdown} !endtitle\nbody`,
    `!title ${markdown} !endtitle  \nbody`,
    `!title ${markdown} !endtitle\n\nbody`,
    `!title\n${markdown}\n!endtitle\nbody`
  ])('is Markdown, once, in %j', (body) => {
    const {all, texts, warnings} = page(`${block(type, '', body)}\n\n[^n]: note`)
    expect([texts(selector), warnings]).toEqual([['ac1 d'], []])
    expect([all('.docara-title').length, all('.math-inline').length, all('sup').length]).toEqual([1, 1, 1])
    expect(texts('p')).toContain('body')
  })

  test.each([
    ['One', '!title two !endtitle', 'One two'],
    ['', '!title[One two]', 'One two'],
    ['', '!title One\ntwo\n!endtitle', 'One two'],
    ['', '!title\n# One\n\ntwo\n!endtitle', 'Onetwo']
  ])('keeps all words of %j and %j', (attrs, body, expected) => {
    expect(page(block(type, attrs, `${body}\nx`)).texts(selector)).toEqual([expected])
  })

  test('is not taken from a `title` tag of the user’s own', () => {
    const {texts} = page(block(type, 'Mine', '!title\nown\n!endtitle'), [
      {type: 'title', htmlTag: 'header'},
      ...allTags
    ])
    expect([texts(selector), texts('header')]).toEqual([['Mine'], ['own']])
  })
})

test('a `!title` that is not first stays in its place, and one outside is reported', () => {
  expect(page('!details\na\n\n!title b !endtitle\n!enddetails').text).toBe('Detailsab')
  expect(page('!title b !endtitle')).toMatchObject({text: 'b', warnings: ['misplaced-tag@1']})
})

test('labels are plain text', () => {
  const {html} = page(
    '!tabs `a` b\n!tab `c` d\n!endtab\n!tab\n!title *e* [f](/)[^n] !endtitle\n!endtab\n!endtabs\n!video src=v `g` h\n\n[^n]: i'
  )
  expect(html.match(/(?<=aria-label=")[^"]*/g).slice(0, 4)).toEqual(['a b', 'c d', 'e f', 'g h'])
})

test('the caption of a tree keeps its characters and shows code', () => {
  expect(page('!folders Edit .env in `src` now\n- a\n!endfolders').html).toContain(
    '<div class="files"><p class="files-caption">Edit .env in <code>src</code> now</p>'
  )
})

describe('default titles', () => {
  const markdown =
    '!callout\n!endcallout\n!callout tip\n!endcallout\n!details\n!enddetails\n!tabs\n!tab\n!endtab\n!endtabs'
  const titles = (tags) => page(markdown, tags).text.split('\n')

  test('are set for a list or a registry, and leave the tags that were given as they are', () => {
    const german = {note: 'Hinweis', details: 'Mehr', tab: 'Reiter', tip: undefined}
    expect(titles(withTitles(allTags, german))).toEqual(['Hinweis', 'Tip', 'Mehr', 'Reiter 1'])
    expect(titles(withTitles(createRegistry(allTags), german))).toEqual(['Hinweis', 'Tip', 'Mehr', 'Reiter 1'])
    expect(titles(allTags)).toEqual(['Note', 'Tip', 'Details', 'Tab 1'])
  })

  test('that were set first stay', () => {
    expect(titles(withTitles(withTitles(allTags, {note: 'A'}), {note: 'B', tip: 'C'})).slice(0, 2)).toEqual(['A', 'C'])
  })

  test('reach a class that borrows a renderer', () => {
    class Aside extends BaseTag {
      type = 'aside'
      renderer(node, children) {
        return callout.renderer(node, children)
      }
    }
    expect(page('!aside\n!endaside', withTitles([new Aside()], {note: 'Hinweis'})).text).toBe('Hinweis')
  })

  test('show in a renderer’s source, which hosts key their caches by', () => {
    const source = (note) => String(withTitles([callout], {note})[0].renderer)
    expect(source('A')).not.toBe(source('B'))
    expect(source('A')).toContain(String(callout.renderer))
  })

  test.each([{notes: 'a'}, {note: 1}])('%j is refused', (wrong) => {
    expect(() => withTitles(allTags, wrong)).toThrow(/Invalid title `notes?: .*any of note, info/)
  })
})

import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {docaraTagWarnings} from 'mdast-util-docara-tags'
import {allTags} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {applyFix, tags, toPage, write} from '../support/authors'
import {fromRoot} from '../support/files'
import {parse, parser, specTags} from '../support/pipeline'

const right = '!callout tip⏎x⏎!endcallout'

describe.each([
  ['!Callout tip⏎x⏎!endcallout', 'malformed-marker@1', 'capital', right],
  ['！callout tip⏎x⏎！endcallout', 'malformed-marker@1', '`！` (U+FF01)', right],
  ['\u00a0!callout tip⏎x⏎!endcallout', 'malformed-marker@1', 'U+00A0', right],
  ['\u200b!callout tip⏎x⏎!endcallout', 'malformed-marker@1', 'U+200B', right],
  ['!ｃａｌｌｏｕｔ tip⏎x⏎!endcallout', 'malformed-marker@1', '`ｃ` (U+FF43)', right],
  ['!сallout tip⏎x⏎!endcallout', 'malformed-marker@1', '`с` (U+0441)', right],
  ['! callout tip⏎x⏎! endcallout', 'malformed-marker@1', 'a space', right],
  ['!!callout tip⏎x⏎!!endcallout', 'malformed-marker@1', 'misspelt', right],
  ['!calout tip⏎x⏎!endcallout', 'malformed-marker@1', 'misspelt', right],
  ['!Callout tip⏎x⏎!end', 'malformed-marker@1', 'capital', right],
  ['!callout: tip⏎x⏎!endcallout', 'malformed-marker@1', 'a space after', right],
  ['!box{.a}⏎x⏎!endbox', 'malformed-marker@1', 'a space after', '!box {.a}⏎x⏎!endbox'],
  ['- See !box⏎  x⏎  !endbox', 'malformed-marker@1', 'its own', '- See ⏎  !box⏎  x⏎  !endbox'],
  ['!Tabs⏎!tab A⏎!endtab⏎!endtabs', 'malformed-marker@1', 'capital', '!tabs⏎!tab A⏎!endtab⏎!endtabs'],
  ['a⏎!Video src=a.mp4', 'malformed-marker@2', 'capital', 'a⏎!video src=a.mp4'],
  ['!vidoe src=a.mp4', 'malformed-marker@1', 'misspelt', '!video src=a.mp4'],
  ['Press !Kbd[x] at www.example.com', 'malformed-marker@1', 'capital', 'Press !kbd[x] at www.example.com'],
  ['请按！kbd[Enter]键', 'malformed-marker@1', 'U+FF01', '请按!kbd[Enter]键'],
  ['a !label *b* !endlable c', 'malformed-marker@1', 'misspelt', 'a !label *b* !endlabel c'],
  ['!callout tip⏎x⏎!end callout', 'unclosed-tag@3', 'a space', right],
  ['!callout tip⏎x⏎!end', 'unclosed-tag@3', 'lacks the tag’s name', right],
  ['!callout tip⏎x⏎!EndCallout', 'unclosed-tag@3', 'capital', right],
  ['!callout tip⏎x⏎!endcalout', 'unclosed-tag@3', 'misspelt', right],
  ['!callout tip⏎x⏎!end-callout', 'unclosed-tag@3', 'misspelt', right],
  ['!callout tip⏎x⏎!/callout', 'unclosed-tag@3', 'misspelt', right],
  ['!callout tip⏎x⏎endcallout', 'unclosed-tag@3', 'misspelt', right],
  ['!callout tip⏎x⏎！endcallout', 'unclosed-tag@3', 'U+FF01', right],
  ['> !box⏎> x !endbox', 'unclosed-tag@2', 'its own', '> !box⏎> x ⏎> !endbox'],
  ['!box⏎!endbox And so', 'unclosed-tag@2', 'its own', '!box⏎!endbox⏎And so'],
  ['!box⏎<b>⏎!end', 'unclosed-tag@3', 'lacks', '!box⏎<b>⏎!endbox'],
  ['!tabs⏎!tab A⏎!endtab⏎!endtab', 'unclosed-tag@4', 'misspelt', '!tabs⏎!tab A⏎!endtab⏎!endtabs'],
  ['!tabs⏎!tab⏎!end⏎!tab⏎!endtab⏎!endtabs', 'unclosed-tag@3', 'lacks', '!tabs⏎!tab⏎!endtab⏎!tab⏎!endtab⏎!endtabs'],
  ['<div>⏎!box⏎x⏎!endbox⏎</div>', 'marker-in-html@2', 'blank line', '<div>⏎⏎!box⏎x⏎!endbox⏎</div>'],
  ['<br>⏎!box⏎!box⏎⏎!endbox⏎!endbox', 'marker-in-html@2', 'blank line', '<br>⏎⏎!box⏎!box⏎⏎!endbox⏎!endbox'],
  ['> <p>⏎> !video src=a', 'marker-in-html@2', 'blank line', '> <p>⏎> ⏎> !video src=a']
])('%j', (text, note, cause, mended) => {
  test(`gets one message, ${note}, whose edit mends it`, () => {
    for (const ending of ['\n', '\r\n']) {
      const page = text.replaceAll('⏎', ending)
      const {messages, notes} = write(page)
      expect(notes).toEqual([`warning ${note}`])
      expect(messages[0].reason).toContain(cause)
      expect(applyFix(page, messages[0])).toBe(mended.replaceAll('⏎', ending))
      expect(write(`\ufeff${page}`).messages[0].place).toEqual(messages[0].place)
    }
    expect(write(mended).notes).toEqual([])
  })
})

test.each(['    !box⏎x⏎!endbox', 'a⏎    !box⏎    x⏎    !endbox'])('%j is indented too far', (text) => {
  expect(write(text).messages).toMatchObject([{reason: expect.stringContaining('indented too far')}])
})

test('a custom marker in HTML is found too', () => {
  expect(write('<div>⏎@@aside⏎⏎@@end', {tags: specTags}).notes).toEqual(['warning marker-in-html@2'])
})

test('an unknown name is mended in both markers, one quick fix after the other', () => {
  const first = write('!calout tip⏎x⏎!endcalout').messages
  expect(first).toMatchObject([{ruleId: 'unknown-tag', actual: 'calout', expected: ['callout']}])
  const half = applyFix(toPage('!calout tip⏎x⏎!endcalout'), first[0])
  expect(applyFix(half, write(half).messages[0])).toBe(toPage(right))
})

test.each([
  '!Important⏎⏎!Video is great⏎⏎The !end⏎⏎Hi! Box it!',
  '> [!NOTE]⏎> a',
  '!!! box "MkDocs"',
  'Wow!kbd[x] and Wow!Kbd[x], !Kbd[a link](/a)',
  '\\!Box⏎\\!endbox',
  '`!Box`⏎`!endbox`',
  '```⏎!Box⏎!end⏎```',
  '    !box⏎    !endbox',
  '<pre>⏎!box⏎!endbox⏎</pre>',
  '<div><code>⏎!box⏎</code></div>',
  '<!--⏎!box⏎-->',
  '!folders⏎!Box⏎!end⏎!endfolders',
  '!box⏎!end⏎endbox⏎!endbox',
  '太好了！box 里有东西'
])('%j gets no message', (text) => {
  expect(write(text).notes).toEqual([])
})

test('each rule has its heading in the page that a message’s note names', () => {
  const rules = readFileSync(fromRoot('packages/micromark-extension-docara-tags/src/message.ts'), 'utf8')
    .split('type Place')[0]
    .match(/(?<=[[|,]\s*')[a-z]+-[a-z-]+(?=')/g)
  const headings = readFileSync(fromRoot('docs/messages.md'), 'utf8').match(/(?<=^### `)[a-z-]+/gm)
  expect(headings.toSorted()).toEqual(rules.toSorted())
  expect(write('!endbox').messages[0].note).toBe('See remark-docara-tags/docs/messages.md#stray-close')
})

describe('real prose gains no message', () => {
  const reader = parser({tags: [...tags, ...allTags, ...specTags]}).freeze()
  const gained = (path) => {
    const text = readFileSync(path, 'utf8')
    const tree = reader.parse(text)
    const parsed = docaraTagWarnings(tree)
    const isNew = (message) => !parsed.includes(message) || message.fatal === undefined
    return docaraTagWarnings(tree, text)
      .filter(isNew)
      .map((message) => `${path}:${message}`)
  }
  const manual = fromRoot('../shared/corpus/docara-manual')

  test('the check sees a near miss', () => {
    expect(docaraTagWarnings(parse('！box', {tags}), '！box')).toHaveLength(1)
  })

  test.skipIf(!existsSync(manual))('Docara’s manual', () => {
    const pages = readdirSync(manual, {recursive: true}).filter((name) => name.endsWith('.md'))
    expect(pages.length).toBeGreaterThan(40)
    expect(pages.flatMap((name) => gained(join(manual, name)))).toEqual([])
  })

  test('the installed packages’ readmes', () => {
    const store = fromRoot('node_modules/.pnpm')
    const readmes = readdirSync(store)
      .map((folder) => join(store, folder, 'node_modules', folder.replace(/(?<=.)@.*/, '').replace('+', '/')))
      .flatMap((folder) => ['README.md', 'readme.md'].map((name) => join(folder, name)).filter(existsSync))
      // No other page can hold a mark, and parsing them all would take long.
      .filter((path) => /[!！][\p{L}/]|^\W*[!！] ?\p{L}/mu.test(readFileSync(path, 'utf8')))
    expect(readmes.length).toBeGreaterThan(10)
    expect(readmes.flatMap(gained)).toEqual([])
  })
})

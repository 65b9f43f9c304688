import {expect, test} from 'vitest'
import {TestSite} from './site.js'

const fence = (info: string, code = 'a'): string => `\`\`\`${info}\n${code}\n\`\`\``

async function render(blocks: string[]): Promise<string[]> {
  const site = new TestSite(Object.fromEntries(blocks.map((block, index) => [`en/${index}.md`, block])))
  await site.build(['--strict'])
  return blocks.map((_, index) => site.article(`/en/${index}/`)?.replace(/^<h1>.*\s*/, '') ?? '')
}

const textOf = (html = ''): string => html.replace(/<[^>]*>/g, '')

test('a fence of ansi has colours and styles, and loses no text to other sequences', async () => {
  const link = '\x1b]8;;https://example.com\x07link\x1b]8;;\x07'
  const [html] = await render([fence('ansi', `\x1b[1;31mred\x1b[m plain\n\x1b[2Kitem ${link} \x1b[2;32;44mdim\x1b(B`)])
  expect(textOf(html)).toBe('red plain\nitem link dim\n')
  expect(html).toMatch(
    /--code-ansi-red\);font-weight:bold">red<\/span><span style="color:var\(--code-foreground\)"> plain/
  )
  expect(html).toMatch(/var\(--code-ansi-green\) 75%.*background-color:.*--code-ansi-blue/)
})

test('comments focus a line, and mark errors, warnings and words', async () => {
  const marks = {
    focus: 'line focused',
    error: 'highlighted error',
    warning: 'highlighted warning',
    'word:x': 'highlighted-word'
  }
  const blocks = await render(Object.keys(marks).map((mark) => fence('js', `let x // [!code ${mark}]`)))
  for (const [index, name] of Object.values(marks).entries()) {
    expect(blocks[index]).toContain(`${name}"`)
    expect(textOf(blocks[index]).trim()).toBe('let x')
  }
})

test('showLineNumbers numbers the lines, and adds no text', async () => {
  const infos = ['js showLineNumbers', 'showLineNumbers', 'nosuch showLineNumbers{9}', 'js:line-numbers=9 {2}']
  const [titled, ...blocks] = await render(
    ['js title="a showLineNumbers b"', ...infos].map((info) => fence(info, 'a\nb'))
  )
  expect(titled).not.toContain('line-numbers')
  expect(blocks.map((html) => /--line-before:(\d+);--line-digits:(\d+)/.exec(html)?.slice(1).join())).toEqual([
    '0,1',
    '0,1',
    '8,2',
    '8,2'
  ])
  expect(blocks.map((html) => html.match(/class="line[ "]/g)?.length)).toEqual([2, 2, 2, 2])
  expect(blocks.map((html) => /language-([^"]*)/.exec(html)?.[1])).toEqual(['js', undefined, 'nosuch', 'js'])
  expect(blocks.map((html) => html.includes('highlighted'))).toEqual([false, false, false, true])
  expect(new Set(blocks.map(textOf))).toEqual(new Set(['a\nb\n']))
})

test('a fence has the same title alone and in tabs, and its title is never its language', async () => {
  const cases: [info: string, title: string, language?: string][] = [
    ['title="x"', 'x'],
    ["title='x y' {1}", 'x y'],
    ['[a b.txt]', 'a b.txt'],
    ['js [a [b].js]', 'a [b].js', 'js'],
    ['js [app/[[...slug]] x.js] {1}', 'app/[[...slug]] x.js', 'js'],
    ['js[a.js]{1}', 'a.js', 'js'],
    ['js [a]b.js]', 'a]b.js', 'js'],
    ['js lines=[1,2] [a.js] more=[3]', 'a.js', 'js']
  ]
  const alone = await render(cases.map(([info]) => fence(info)))
  const inTabs = await render(cases.map(([info]) => `!tabs\n${fence(info)}\n!endtabs`))
  for (const [index, [info, title, language]] of cases.entries()) {
    expect(/<figcaption>(.*?)</.exec(alone[index] ?? '')?.[1], info).toBe(title)
    expect(textOf(/<label.*?<\/label>/.exec(inTabs[index] ?? '')?.[0]), info).toBe(title)
    for (const html of [alone[index], inTabs[index]])
      expect(/language-([^"]*)/.exec(html ?? '')?.[1], info).toBe(language)
  }
})

import {describe, expect, test} from 'vitest'
import {html, parse, render, specTags, tagNodes} from '../support/pipeline'

const note = (body) => `<div class="note">${body}</div>`
const cases = (rows) =>
  test.each(rows)('%s', (_, markdown, expected, warnings = []) => {
    expect(html(markdown)).toBe(expected)
    expect(render(markdown).warnings).toEqual(Array.isArray(warnings) ? warnings : [])
  })

describe('close lines', () => {
  cases([
    [
      'behind a quote’s marker, where Prettier puts it',
      '!box\n> a\n> !endbox\n\nb',
      '<div><blockquote><p>a</p></blockquote></div><p>b</p>'
    ],
    [
      'a quote that goes on after it is a new one',
      '!box\n> a\n> !endbox\n> b',
      '<div><blockquote><p>a</p></blockquote></div><blockquote><p>b</p></blockquote>'
    ],
    [
      'behind a quote’s marker, after a list',
      '!box\n> - a\n> !endbox\nb',
      '<div><blockquote><ul><li>a</li></ul></blockquote></div><p>b</p>'
    ],
    [
      'for an outer tag, after a quote in an inner one',
      '!box\n!note\n> a\n!endbox\nb',
      `<div>${note('<blockquote><p>a</p></blockquote>')}</div><p>b</p>`,
      ['unclosed-tag@2']
    ],
    [
      'goes to the tag in a list item',
      '!box\n- !box\n  a\n  !endbox\n!endbox',
      '<div><ul><li><div><p>a</p></div></li></ul></div>'
    ],
    [
      'goes to the outer tag once the item has ended',
      '!box\n- !box\n  a\n!endbox\nb',
      '<div><ul><li><div><p>a</p></div></li></ul></div><p>b</p>',
      ['unclosed-tag@2']
    ],
    [
      'after a fence that its list item ends',
      '!box\n- ~~~\n  a\n!endbox\nb',
      '<div><ul><li><pre><code>a\n</code></pre></li></ul></div><p>b</p>'
    ],
    [
      'after a raw tag that its list item ends',
      '!box\n- !verbatim\n  a\n!endbox',
      '<div><ul><li><pre>a</pre></li></ul></div>',
      ['unclosed-tag@2']
    ],
    [
      'in a raw tag in a list item',
      '!box\n- !verbatim\n  !endbox\n  !endverbatim\n!endbox',
      '<div><ul><li><pre>!endbox</pre></li></ul></div>'
    ],
    [
      'after another close line, with a tag left open',
      '!box\n!note\n!solo\n- a\n!endsolo\n\n!endbox\nb',
      `<div>${note('<section><ul><li>a</li></ul></section>')}</div><p>b</p>`,
      ['unclosed-tag@2']
    ],
    ['ends a `pre` block', '!box\n<pre>\n!endbox\n*a*', '<div><pre></div><p><em>a</em></p>'],
    ['after a closed comment', '!box\n<!-- a -->\n!endbox\nb', '<div><!-- a --></div><p>b</p>'],
    ['with text after it is none', '!box\n!endbox a\n!endbox', '<div><p>!endbox a</p></div>'],
    [
      'indented by tabs, with a no-break space after it',
      '!box\na\n\t\t!endbox\u00a0\nb',
      '<div><p>a</p></div><p>b</p>'
    ],
    ['of a single-line tag', '!video\n!endvideo', '<video></video><p>!endvideo</p>', ['stray-close@2']],
    ['of a custom regex, stray', 'a\n\n@@end', '<p>a</p><p>@@end</p>', ['stray-close@3']],
    [
      'in code is not reported',
      '```\n!endnote\n```\n\n    !endnote',
      '<pre><code>!endnote\n</code></pre><pre><code>!endnote\n</code></pre>'
    ]
  ])
})

describe('the line after a tag', () => {
  cases([
    ['starts indented code that goes on', '!box\n!endbox\n    a\n    b', '<div></div><pre><code>a\nb\n</code></pre>'],
    ['starts a list at any number', '!box\na\n!endbox\n2. b', '<div><p>a</p></div><ol start="2"><li>b</li></ol>'],
    ['starts a setext heading', '!video\na\n---', '<video></video><h2>a</h2>']
  ])
})

describe('lists', () => {
  cases([
    [
      'a blank line in a tag keeps them tight',
      '- a\n  !box\n  b\n\n  c\n  !endbox\n- d',
      '<ul><li>a<div><p>b</p><p>c</p></div></li><li>d</li></ul>'
    ],
    [
      'also after a list in the tag',
      '- !box\n  - a\n\n  !endbox\n- d',
      '<ul><li><div><ul><li>a</li></ul></div></li><li>d</li></ul>'
    ],
    [
      'a blank line beside a tag makes them loose',
      '- a\n\n  !video\n- b',
      '<ul><li><p>a</p><video></video></li><li><p>b</p></li></ul>'
    ],
    ['a tag ends them', '- a\n!video\n- b', '<ul><li>a</li></ul><video></video><ul><li>b</li></ul>'],
    [
      'a tag that has ended with its item does not refuse the next',
      '- !solo\n- !solo\n  !endsolo',
      '<ul><li><section></section></li><li><section></section></li></ul>',
      ['unclosed-tag@1']
    ]
  ])
})

describe('indentation', () => {
  cases([
    ['a raw body loses that of its open line', '  !verbatim\n    a\n b\n\n\n  !endverbatim', '<pre>  a\nb\n</pre>'],
    [
      'it adds up',
      '!box\n    !box\n        !note\n        a\n        !endnote\n    !endbox\n!endbox',
      `<div><div>${note('<p>a</p>')}</div></div>`
    ],
    [
      'after a tag has closed, four spaces are code again',
      '!box\n!endbox\n\n    !note',
      '<div></div><pre><code>!note\n</code></pre>'
    ],
    ['a no-break space is none', '\u00a0!note', '<p>\u00a0!note</p>']
  ])
})

describe('which line opens', () => {
  cases([
    ['its close marker in a quoted value', '!box title="!endbox"\n!endbox', '<div title="!endbox"></div>'],
    [
      'the close marker of a longer name',
      '!note title=!endnote-box\n!endnote',
      '<div class="note" title="!endnote-box"></div>'
    ],
    ['its close marker in a code span', '!figure See `a !endfigure`\nb\n!endfigure', '<figure><p>b</p></figure>'],
    ['its close marker in quoted words', '!figure "a !endfigure"\nb\n!endfigure', '<figure><p>b</p></figure>'],
    [
      'a backtick in a value starts no code span',
      '!box title="`" a !endbox `b`',
      '<p><span title="&#x60;">a</span> <code>b</code></p>'
    ],
    ['trailing space, for a custom regex', '!alert \n!endalert', '<div data-variant="default"></div>'],
    ['an unknown name without its end line', '!some\n\n!endother', '<p>!some</p><p>!endother</p>'],
    [
      'a compact tag with nested brackets and braces',
      '!label[a [b]]{title="}" data-x={c}}',
      '<span class="label" title="}" data-x="{c}">a [b]</span>'
    ]
  ])
})

test('any number of tags in a row stay siblings', () => {
  const tree = parse(`!box\n${' !video\n !note\n a\n !endnote\n'.repeat(50)}!endbox`)
  expect(tree.children).toHaveLength(1)
  expect(tree.children[0].children.map(({name}) => name).join()).toBe(Array(50).fill('video,note').join())
})

describe('custom regexes', () => {
  const names = (markdown, tags) => tagNodes(parse(markdown, {tags})).map(({name}) => name)

  test.each([
    [/^(?:NOTE|TIP):$/, 'TIP:'],
    [/^note:$/i, 'NOTE:'],
    [/^a?b$/, 'b'],
    [/^x|^y/, 'y'],
    [/^:{3,}x/, '::::x'],
    [/^[-*] go$/, '- go'],
    [/^- go$/, '- go'],
    [/^\s*📌$/u, '📌'],
    [/go$/, 'now go'],
    [/^!go$/gy, '!go']
  ])('%s opens on %s', (openRegex, line) => {
    expect(names(`${line}\n${line}`, [{type: 'a', openRegex, closeRegex: null}])).toEqual(['a', 'a'])
  })

  test('one marker may both open and close', () => {
    const tags = [{type: 'a', openRegex: /^%%$/, closeRegex: /^%%$/}]
    expect(html('%%\nx\n%%\n%%\ny\n%%', {tags})).toBe('<div><p>x</p></div><div><p>y</p></div>')
  })

  test('a shared close line closes the innermost tag', () => {
    const tags = [...specTags, {type: 'b', openRegex: /^@@b$/, closeRegex: /^@@end$/}]
    expect(html('@@aside\n@@b\n@@end\nx\n@@end', {tags})).toBe('<aside><div></div><p>x</p></aside>')
  })

  test('of two tags that match, the first registered wins', () => {
    const [plain, custom] = [{type: 'a'}, {type: 'b', openRegex: /^!a/}]
    expect([names('!a', [plain, custom]), names('!a', [custom, plain])]).toEqual([['a'], ['b']])
  })

  test('a type may hold a regex’s special characters', () => {
    expect(names('!c++\n!endc++\n!cc\n\nx !c++ y !endc++', [{type: 'c++'}])).toEqual(['c++', 'c++'])
  })
})

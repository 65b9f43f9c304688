import {builtinTags} from 'remark-docara-tags'
import {expect, test} from 'vitest'
import {textOf} from '../support/authors'
import {html, parseHtml} from '../support/pipeline'

const builtin = (markdown) => html(markdown, {tags: builtinTags})
/** A tree as `name/` for a folder, `*` for a highlight and brackets for children. */
function outline(body) {
  const entry = ({properties: {className}, children: [content]}) => {
    const [name, list] = content.tagName === 'details' ? content.children : [content]
    const marks = `${className.includes('files-folder') ? '/' : ''}${className.includes('files-focus') ? '*' : ''}`
    return `${textOf(name)}${marks}${list ? `[${list.children.map(entry).join(' ')}]` : ''}`
  }
  return parseHtml(builtin(`!folders\n${body}\n!endfolders`))
    .children[0].children[0].children.map(entry)
    .join(' ')
}

test('example and links give Docara’s HTML', () => {
  expect(builtin('!example\na\n!endexample\n!links\n- b\n!endlinks')).toBe(
    '<div class="example overflow-hidden radius-1/2 overflow-x-auto"><p>a</p></div><div class="links"><ul><li>b</li></ul></div>'
  )
})

test('folders is nested lists in details, with the author’s attributes', () => {
  expect(builtin('!folders #a .b Our files\n- c (*)\n  -- <d>\n!endfolders')).toBe(
    '<div class="files b" id="a"><p class="files-caption">Our files</p><ul><li class="files-folder files-focus" aria-current="true">' +
      '<details open><summary class="files-name">c</summary><ul><li class="files-file files-focus">' +
      '<span class="files-name">&#x3C;d></span></li></ul></details></li></ul></div>'
  )
})

test.each([
  ['any indentation nests', '- a\n - b\n\t\t-- c\n  -- d\n\n- e', 'a/[b/[c d]] e/'],
  ['a file holds nothing', '- a\n  -- b\n    - c\n      -- d', 'a/[b c/[d]]'],
  [
    'each spelling highlights all under it',
    '- a (focus)\n  - b\n    -- c\n-- d (current)\n-- e (focus | *)\n-- f',
    'a/*[b/*[c*]] d* e* f'
  ],
  ['other remarks stay', '-- a (old) (*) *b*', 'a (old) *b**'],
  ['lines without dashes stay', '- a\n  and more\n---\n-', 'a/[and more] --- -'],
  ['the space after the dashes is optional', '-a\n --b', 'a/[b]']
])('folders: %s', (_, body, expected) => {
  expect(outline(body)).toBe(expected)
})

test('rtags is a main badge, then outlined ones, for any word in any form', () => {
  const badge = (word, type) =>
    `<span class="sf-badge sf-badge--type-${type} sf-badge--neutral sf-badge--size-1">` +
    `<span class="sf-badge-text-container"><span class="sf-badge-text">${word}</span></span></span>`
  const row = (name) =>
    `<${name} class="flex flex-wrap gap-1/3">${badge('gap', 'main')} ${badge('odd', 'outline')}</${name}>`

  expect(builtin('!rtags[gap  odd]')).toBe(row('div'))
  expect(builtin('!rtags gap\nodd\n!endrtags')).toBe(row('div'))
  expect(builtin('a !rtags[gap odd]')).toBe(`<p>a ${row('span')}</p>`)
})

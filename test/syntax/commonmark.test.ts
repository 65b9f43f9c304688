import {tests} from 'commonmark-spec'
import {expect, test} from 'vitest'
import {bareParser, html, parse, withoutPositions} from '../support/pipeline'

const examples = tests.map(({markdown, number}) => ({markdown: markdown.replaceAll('→', '\t'), number}))

// These end in an open fence, where a close line is content.
const endInFence = [126, 127, 137, 139, 237]

test('all examples have the same tree with and without the plugin', () => {
  expect(examples).toHaveLength(652)
  for (const {markdown, number} of examples) {
    expect(parse(markdown), `example ${number}`).toEqual(bareParser.parse(markdown))
  }
})

test('all examples have the same tree inside a tag', () => {
  for (const {markdown, number} of examples) {
    const close = endInFence.includes(number) ? '' : '!endbox\n'
    const [tag, ...rest] = withoutPositions(parse(`!box\n${markdown}${close}`)).children
    expect(tag.children, `example ${number}`).toEqual(withoutPositions(bareParser.parse(markdown)).children)
    expect(rest).toEqual([])
  }
})

test('all examples have the same tree after a tag', () => {
  for (const {markdown, number} of examples) {
    const [, ...rest] = withoutPositions(parse(`!box\n- a\n!endbox\n${markdown}`)).children
    expect(rest, `example ${number}`).toEqual(withoutPositions(bareParser.parse(markdown)).children)
  }
})

test('footnotes cross a tag’s border both ways, numbered in the order of their calls', () => {
  const result = html('a[^in]\n\n!figure\nb[^out]\n\n[^in]: first\n!endfigure\n\n[^out]: second')
  expect(result).toMatch(
    /<p>a<sup><a href="#user-content-fn-in"[^>]*>1<.*<figure><p>b<sup><a href="#user-content-fn-out"[^>]*>2</
  )
  expect(result).toMatch(/<li id="user-content-fn-in"><p>first .*<li id="user-content-fn-out"><p>second /)
})

test('a footnote holds a tag', () => {
  expect(html('a[^n]\n\n[^n]: !note\n    b\n    !endnote\n\nc')).toMatch(
    /<p>c<\/p>.*<div class="note"><p>b<\/p><\/div>/
  )
})

test('the first definition wins, wherever it stands', () => {
  expect(html('!box\n[a]: /in\n!endbox\n[a]: /out\n\n!label [a] b !endlabel')).toBe(
    '<div></div><p><span class="label"><a href="/in">a</a> b</span></p>'
  )
})

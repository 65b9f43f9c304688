// One test for each assumption in packages/micromark-extension-docara-tags/src/micromark-internals.ts.
import {parse as createParser, preprocess} from 'micromark'
import {docaraTags} from 'micromark-extension-docara-tags'
import remarkDirective from 'remark-directive'
import {expect, test} from 'vitest'
import {bareParser, html, parse, parser, specTags} from '../support/pipeline'

const tokenize = (text, ...extensions) =>
  createParser({extensions})
    .document()
    .write(preprocess()(text, undefined, true))

/** An extension that calls `look` with the tokenizer wherever a container could start with `%`. */
function probe(look, name) {
  function tokenize(_effects, _ok, nok) {
    look(this)
    return nok
  }
  return {document: {37: {name, tokenize}}}
}

test('the tests run on the build of micromark that their project names', () => {
  function tokenizeEmpty(effects, ok) {
    effects.enter('data')
    effects.exit('data')
    return ok
  }
  const emptyToken = () => tokenize('%', {flow: {37: {tokenize: tokenizeEmpty}}})
  if (process.env.MICROMARK_BUILD === 'development') expect(emptyToken).toThrow(/non-empty token/)
  else expect(emptyToken).not.toThrow()
})

test('`_closeFlow` ends the paragraph and the containers inside a tag, before the close line', () => {
  const exits = tokenize('!box\n- > a\n!endbox', docaraTags({tags: specTags})).filter(([kind]) => kind === 'exit')
  expect(exits.slice(-5).map(([, token]) => `${token.type}@${token.end.line}:${token.end.column}`)).toEqual([
    'blockQuote@2:6',
    'listUnordered@2:6',
    'lineEnding@3:1',
    'docaraTagClose@3:8',
    'docaraTag@3:8'
  ])
  expect(html('!box\na\n!endbox\n===')).toBe('<div><p>a</p></div><p>===</p>')
})

test('a list does not count a `listItemIndent` before it as its own', () => {
  expect(html('  !box\n  - a\n    - b\n  !endbox')).toBe('<div><ul><li>a<ul><li>b</li></ul></li></ul></div>')
})

test('`_container` moves trailing blank lines out of a token', () => {
  expect(html('- !box\n  a\n\n- b')).toBe('<ul><li><div><p>a</p></div></li><li><p>b</p></li></ul>')
})

test('each line ends in a `chunkFlow`, whose tokenizer names the open concrete construct', () => {
  const seen = []
  const look = ({events}) => {
    const [, chunk] = events.findLast(([, token]) => token.type === 'chunkFlow')
    seen.push([chunk.end.line, chunk._tokenizer.currentConstruct.name, chunk._tokenizer.currentConstruct.concrete])
  }
  tokenize('> ```\n%', probe(look))
  tokenize('> <!--\n> a\n%', probe(look))
  expect(seen).toEqual([
    [2, 'codeFenced', true],
    [3, 'htmlFlow', true]
  ])
})

test('a new quote has `_container`, and a new item a `listItemPrefix`', () => {
  expect(html('!box\n> !endbox\n!endbox')).toBe('<div><blockquote><p>!endbox</p></blockquote></div>')
  expect(html('!box\n- a\n- !endbox\n!endbox')).toBe('<div><ul><li>a</li><li>!endbox</li></ul></div>')
})

test('`_index` tells the columns of a tab apart', () => {
  expect(html(' !box\n - a\n\t!note\n\tb\n - c\n !endbox')).toBe(
    '<div><ul><li>a<div class="note"><p>b</p></div></li><li>c</li></ul></div>'
  )
})

test('a footnote in a tag does not go on by the indent of the footnote around the tag', () => {
  const [note] = parse('[^a]: !box\n    [^b]: x\n\n    !note\n    y\n    !endnote\n    !endbox').children
  expect(note.children[0].children.map(({type}) => type)).toEqual(['footnoteDefinition', 'customTag'])
})

test('`_balanced` keeps a bracket from becoming a link', () => {
  expect(html('!label [a !endlabel b](/c)')).toBe('<p><span class="label">[a</span> b](/c)</p>')
})

test('on a long page, a known container sees only the last lines’ events, and any other sees all', () => {
  const page = '!box\n- a\n- b\n!endbox\n%\n'.repeat(200)
  const mostHeld = (name) => {
    const held = []
    const look = probe(({events}) => held.push(events.length), name)
    const events = tokenize(page, docaraTags({tags: specTags}), look)
    expect(held).toHaveLength(200)
    expect(events.filter(([, token]) => token.type === 'docaraTag')).toHaveLength(400)
    expect(events.filter(([, token]) => token.type === 'listItemPrefix')).toHaveLength(800)
    return Math.max(...held)
  }
  expect(mostHeld('blockQuote')).toBeLessThan(100)
  expect(mostHeld('other')).toBeGreaterThan(5000)
})

test('content is tokenized early only among known constructs', () => {
  const isEarly = (...others) =>
    tokenize('!box\n*a*\n!endbox', docaraTags({tags: specTags}), ...others).some(([, {type}]) => type === 'emphasis')
  const inert = (hook, fields) => ({[hook]: {37: {tokenize: (_effects, _ok, nok) => nok, ...fields}}})
  expect(isEarly()).toBe(true)
  for (const hook of ['document', 'contentInitial', 'flowInitial', 'flow', 'string', 'text']) {
    expect(isEarly(inert(hook)), hook).toBe(false)
  }
  expect(isEarly(inert('document', {name: 'list', resolveAll: (events) => events}))).toBe(false)
})

test('text that many marks split comes out as without the plugin', () => {
  const page = 'a !label *b* [c !d](/e) !label[f www.example.com\n'.repeat(200)
  expect(parse(page)).toEqual(bareParser.parse(page))
})

test('the mark at which GFM’s autolinks stop looking back outlives the emphasis that it was on', () => {
  const marked = []
  function docaraTagOpen(token) {
    marked.push(token._gfmAutolinkLiteralWalkedInto)
  }
  parser()
    .data('fromMarkdownExtensions', [{enter: {docaraTagOpen}}])
    .parse('!label *a* !endlabel')
  expect(marked).toEqual([true])
})

test('text finds a definition in a directive before it, and keeps the space that ends a directive’s label', () => {
  const plugins = [remarkDirective]
  expect(html('!box\n:::a\n[b]: /b\n:::\n[b]\n!endbox', {plugins})).toContain('<a href="/b">b</a>')
  expect(html('!box\n:a[b ]\n!endbox', {plugins})).toContain('<div>b </div>')
})

test.each(['a b|c', 'a|b c ', '| a  | b\\|c d |', 'a b |c d'])(
  'the cells of %j are tokenized as without a tag',
  (row) => {
    const table = `${row}\n-|-\n${row}\n`
    expect(html(`!box\n${table}!endbox`)).toBe(`<div>${html(table)}</div>`)
  }
)

test('content tokenized a few tags at a time sees all definitions, also in a directive', () => {
  const tags = '!box\n- [ ] [a]\n!endbox\n'.repeat(30)
  const result = html(`${tags}:::inner\n${tags}:::\n\n[a]: /a`, {plugins: [remarkDirective]})
  expect(result.match(/<input type="checkbox" disabled> <a href="\/a">/g)).toHaveLength(60)
})

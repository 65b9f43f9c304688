import fc from 'fast-check'
import {docaraTagWarnings} from 'mdast-util-docara-tags'
import {mayHoldMarkers} from 'mdast-util-docara-tags/internal'
import {createRegistry} from 'remark-docara-tags'
import remarkStringify from 'remark-stringify'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {bareParser, parser, pipeline, specTags, tagNodes, withoutPositions} from '../support/pipeline'
import {page, pageWithoutMarkers, runs} from './pages'

const check = (arbitrary, assertion) => fc.assert(fc.property(arbitrary, assertion), runs)
const reader = parser().freeze()
const writer = parser().use(remarkStringify).freeze()
const bareWriter = bareParser().use(remarkStringify).freeze()
const shared = pipeline().freeze()
const words = (text) => text.match(/w\d+w/g) ?? []

test('the generated pages hold closed, nested and inline tags', () => {
  const nodes = fc.sample(page, {...runs, numRuns: 400}).flatMap((text) => tagNodes(reader.parse(text)))
  expect(nodes.filter((node) => node.children.some(({type}) => type === 'customTag')).length).toBeGreaterThan(10)
  expect(nodes.filter(({type}) => type === 'customTagInline').length).toBeGreaterThan(10)
})

test('nothing throws but the depth limit', () => {
  const shallow = pipeline({maxDepth: 2}).freeze()
  check(page, (text) => {
    shared.processSync(text)
    const depth = (node) => (node.name ? 1 : 0) + Math.max(0, ...(node.children ?? []).map(depth))
    if (depth(reader.parse(text)) > 2) expect(() => shallow.processSync(text)).toThrow(/more than 2 tags deep/)
    else expect(String(shallow.processSync(text))).toBe(String(shared.processSync(text)))
  })
})

test('a page with no registered marker has the tree that it has without the plugin', () => {
  check(pageWithoutMarkers, (text) => {
    expect(reader.parse(text)).toEqual(bareParser.parse(text))
  })
})

test('every word of a body reaches the HTML, in order', () => {
  check(page, (text) => {
    // Markdown itself drops a fence's info string and the cells past a table's last column.
    const tree = reader.parse(text)
    const dropped = []
    visit(tree, (node) => {
      if (node.type === 'code') dropped.push(node.lang, node.meta)
      if (node.type === 'table') dropped.push(...node.children.map((row) => row.children.slice(node.align.length)))
      // What follows an open marker on its line is attributes, not body.
      if (node.name) dropped.push(node.meta.attrStr)
    })
    const skipped = new Set(words(JSON.stringify(dropped)))
    const kept = (source) => words(source).filter((word) => !skipped.has(word))
    expect(kept(String(shared.processSync(text)))).toEqual(kept(text))
  })
})

test('positions nest, and a tag’s position slices its own markers', () => {
  check(page, (text) => {
    // micromark counts offsets from after a byte-order mark.
    const source = text.replace(/^\ufeff/, '')

    visit(reader.parse(text), (node, index, parent) => {
      if (!node.name && !parent?.name) return
      const {start, end} = node.position
      expect(start.offset).toBeGreaterThanOrEqual(parent.children[index - 1]?.position.start.offset ?? 0)
      expect(start.offset).toBeGreaterThanOrEqual(parent.position.start.offset)
      expect(end.offset).toBeLessThanOrEqual(parent.position.end.offset)
      if (!node.name) return

      const slice = source.slice(start.offset, end.offset)
      const before = source.slice(0, start.offset).split('\n')
      expect([start.line, start.column]).toEqual([before.length, before.at(-1).length + 1])
      expect(slice.replaceAll('\\|', '|').startsWith(node.meta.openMatch[0].replaceAll('\\|', '|'))).toBe(true)
      if (node.name === 'video' || node.meta.innerRaw !== undefined) expect(slice).toBe(node.meta.openMatch[0])
      else if (!node.meta.unclosed) expect(slice).toMatch(new RegExp(`(?:!end${node.name}|@@end)$`))
    })
  })
})

// The same tree in plain Markdown. Where that does not come back either, the fault is remark-stringify's.
function standIn(node) {
  if (!node.children) return node
  const children = node.children.map(standIn)
  if (node.type === 'customTag') return {type: 'blockquote', children}
  if (node.type === 'customTagInline')
    return {type: 'delete', children: [{type: 'inlineCode', value: 'a'}, ...children, {type: 'inlineCode', value: 'a'}]}
  return {...node, children}
}

// remark-stringify does both with or without tags: an HTML block that is never ended gains the line endings after
// it, and in a code span a line ending before what could start a block becomes a space.
const comparable = (tree) =>
  JSON.stringify(withoutPositions(tree), (_, node) => {
    if (node?.type === 'inlineCode') return {...node, value: node.value.replace(/\r?\n/g, ' ')}
    return node?.type === 'html' ? {...node, value: node.value.replace(/[\r\n]+$/, '')} : node
  })

test('parse, stringify, parse gives the same tree', () => {
  check(page, (text) => {
    const tree = reader.parse(text)
    const again = reader.parse(writer.stringify(tree))
    if (comparable(again) === comparable(tree)) return

    // Nor does it keep the width of a tab before an HTML block.
    fc.pre(!/"type":"html","value":" *\\t/.test(JSON.stringify(tree)))
    const control = standIn(tree)
    fc.pre(comparable(control) === comparable(bareParser.parse(bareWriter.stringify(control))))
    expect(JSON.parse(comparable(again))).toEqual(JSON.parse(comparable(tree)))
  })
})

test('one processor used for many files gives what a new one gives for each', () => {
  const outcome = (processor, text) => {
    const file = processor.processSync(text)
    return [String(file), file.messages.map(String)]
  }
  check(page, (text) => {
    expect(outcome(shared, text)).toEqual(outcome(pipeline({tags: [...specTags]}), text))
  })
})

test('a page that `mayHoldMarkers` rules out has no tag and no message', () => {
  const tags = createRegistry(specTags)
  const pieces = fc.constantFrom(
    ...'!,!,！,! ,\\,[,[a], a=b, ,\n,\n,\n\n,> ,<p>,a,end,/,note,Note,noet,video,vidoe,@@end'.split(',')
  )
  const texts = fc.array(pieces, {maxLength: 9}).map((parts) => parts.join(''))
  check(texts, (text) => {
    if (mayHoldMarkers(text, tags)) return
    const tree = reader.parse(text)
    expect([tagNodes(tree), docaraTagWarnings(tree, text)]).toEqual([[], []])
  })
  expect(mayHoldMarkers('![a](b) Hi! There a != b\n!important\n!foo', tags)).toBe(false)
})

test('in a quote or footnote, a list before a tag is as tight as on its own', () => {
  const lines = fc.array(fc.constantFrom('- a', '  - b', '', '', '  c'), {maxLength: 5})
  const spreads = (text) => JSON.stringify(reader.parse(text)).match(/"spread":\w+/g)
  check(lines, (middle) => {
    const list = ['- a', ...middle]
    const quoted = [...list, '', '!box', '!endbox'].map((line) => `> ${line}`.trimEnd())
    expect(spreads(quoted.join('\n'))).toEqual(spreads(list.join('\n')))
    const note = `[^n]: ${[...list, '', '!video src=a'].join('\n    ')}`
    expect(spreads(note)).toEqual(spreads(list.join('\n')))
  })
})

import remarkDocaraTags, {createRegistry, docaraTagHandlers} from 'remark-docara-tags'
import {allTags} from 'remark-docara-tags/tags'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {pipeline, render, thrownBy} from '../support/pipeline'

test.each([
  ['a\n!note .a\nb', 'unclosed-tag', '2:1-2:9', 'Add `!endnote` after its body'],
  ['@@aside', 'unclosed-tag', '1:1-1:8', 'Add `@@end`'],
  ['> !note', 'unclosed-tag', '1:3-1:8', 'within the same list item or quote'],
  ['  !endnote ', 'stray-close', '1:3-1:11', 'Open `!note` before it'],
  ['!lable .a\n!endlable', 'unknown-tag', '1:2-1:7', 'nearest registered name, `!label`'],
  ['!Note\n!endNote', 'unknown-tag', '1:2-1:6', 'nearest registered name, `!note`'],
  ['!solo\n!solo\n!endsolo', 'nested-same', '2:1-2:6', 'Close the outer one first'],
  ['!box a b\n!endbox', 'ignored-text', '1:1-1:9', 'does not read `a b`'],
  ['!box a=\n!endbox', 'malformed-attribute', '1:1-1:8', '`a` of `!box` lacks a value'],
  ['x !label onclick=a b !endlabel', 'unsafe-attribute', '1:3-1:19', '`onclick` of `!label`: it is an event handler']
])('%j is reported as %s at %s', (value, ruleId, range, advice) => {
  const {messages} = pipeline().processSync({path: 'a.md', value})
  expect(messages).toHaveLength(1)
  expect(messages[0]).toMatchObject({
    ruleId,
    name: `a.md:${range}`,
    file: 'a.md',
    source: 'remark-docara-tags',
    fatal: false
  })
  expect(messages[0].reason).toContain(advice)
})

test('warnings come in the order of the page', () => {
  expect(render('!box\n!endnote\n!note a\n!endnote').warnings).toEqual([
    'unclosed-tag@1',
    'stray-close@2',
    'ignored-text@3'
  ])
})

test('warnings reach the file whatever the order of plugins, and when the tree is replaced or run apart', () => {
  const copy = () => (tree) => structuredClone(tree)
  for (const plugins of [
    [remarkDocaraTags, remarkParse],
    [remarkParse, copy, remarkDocaraTags]
  ]) {
    const [processor, file] = [unified().use(plugins), new VFile('!links')]
    processor.runSync(processor.parse(file), file)
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['unclosed-tag'])
  }

  const [processor, file] = [pipeline(), new VFile()]
  processor.runSync(processor.parse('!note'), file)
  expect(file.messages).toHaveLength(1)
})

test('a tag outside the parent that it needs is reported', () => {
  const tags = [{type: 'row'}, {type: 'box'}, {type: 'cell', parent: 'row'}, {type: 'any', parent: ['row', 'box']}]
  const {warnings, file} = render('!cell[a]\n!row\n!cell[b]\n!box\n!cell[c]\n!any[d]\n!endbox\n!endrow', {tags})
  expect(warnings).toEqual(['misplaced-tag@1', 'misplaced-tag@5'])
  expect(file.messages[0].reason).toContain('belongs directly inside `!row`')
})

describe('a tag’s code that fails is fatal', () => {
  const cause = new Error('boom')
  const fail = () => {
    throw cause
  }
  const outer = {type: 'outer', renderer: (node, children) => children.renderNodes(node.children)}

  test.each([
    ['a filter throws', {attrsFilter: fail}, {ruleId: 'filter-error', cause}, /`attrsFilter` of `!a` threw: boom/],
    ['a filter returns nothing', {attrsFilter() {}}, {ruleId: 'filter-error'}, /must return attributes, not undefined/],
    ['a renderer throws', {renderer: fail}, {ruleId: 'renderer-error', cause}, /^The `renderer` of `!a` failed: boom/],
    ['a renderer returns mdast', {renderer: (node) => node.children}, {ruleId: 'renderer-error'}, /`renderNodes`/],
    ['a renderer is async', {async renderer() {}}, {ruleId: 'renderer-error'}, /got a promise/]
  ])('%s', (_, fields, expected, reason) => {
    const file = new VFile({path: 'a.md', value: '!outer\n!a\nb\n!enda\n!endouter'})
    const error = thrownBy(() => pipeline({tags: [outer, {type: 'a', ...fields}]}).processSync(file))
    expect(error).toMatchObject({...expected, fatal: true, line: 2, column: 1, file: 'a.md'})
    expect(error.reason).toMatch(reason)
    expect(file.messages).toEqual([error])
  })
})

test.each([
  [{maxDepth: 0}, '`maxDepth`'],
  [{maxDepth: '5'}, '`maxDepth`'],
  [{allowDangerousAttrs: 'yes'}, '`allowDangerousAttrs`'],
  [{tags: {type: 'a'}}, '`tags`'],
  [{tags: [{type: 'a', htmlTag: ''}]}, 'tag `a`'],
  [{tag: []}, 'Unknown option `tag`'],
  [[{type: 'a'}], 'an object like {tags}']
])('the options %j throw at set-up', (options, name) => {
  expect(() => unified().use(remarkDocaraTags, options).freeze()).toThrow(name)
  expect(() => docaraTagHandlers(options)).toThrow(name)
})

test('a tag of the plugin that is not registered says how to get it', () => {
  const advice = (name) => render(`!${name}\n!end${name}`, {tags: []}).file.messages[0].reason.replace(/.*\. /, '')
  const blocks = createRegistry(allTags)
    .getSpecs()
    .filter(({closeRegex}) => closeRegex)
  expect(new Set(blocks.map(({type}) => advice(type)))).toEqual(new Set(['Register it with `...allTags`']))
  expect(advice('if')).toBe('Register it with `reuse: true`')
  expect(advice('other')).toBe('Register it in your list of `tags`')
})

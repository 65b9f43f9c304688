import {h} from 'hastscript'
import {toSpec} from 'remark-docara-tags'
import * as v from 'valibot'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {eachTag, format, parse, render, thrownBy} from '../support/pipeline'

const renderer = (node) => h('p', `${node.attrs.tone} ${node.attrs.columns + 1}`)

describe.each([
  ['zod', z.object({columns: z.coerce.number().max(4), tone: z.enum(['calm', 'loud']).default('calm')})],
  [
    'valibot',
    v.object({
      columns: v.pipe(v.string(), v.transform(Number), v.maxValue(4)),
      tone: v.optional(v.picklist(['calm', 'loud']), 'calm')
    })
  ]
])('%s', (_, attrsSchema) => {
  const tags = [{type: 'grid', attrsSchema, renderer, inlineRenderer: renderer}]

  test('its output becomes the attributes', () => {
    expect(parse('!grid columns=2\n!endgrid', {tags}).children[0].attrs).toEqual({columns: 2, tone: 'calm'})
    expect(render('!grid columns=2\n!endgrid', {tags})).toMatchObject({html: '<p>calm 3</p>', warnings: []})
  })

  test('a failure names tag, attribute and expectation, and the default wrapper renders', () => {
    const {html, warnings, file} = render('!grid columns=9 tone=shy\nx !grid[y]{columns=5}\n!endgrid', {tags})
    expect(html).toBe('<div columns="9" tone="shy"><p>x <span columns="5">y</span></p></div>')
    expect(warnings).toEqual(['invalid-attribute@1', 'invalid-attribute@1', 'invalid-attribute@2'])
    expect(file.messages[0].reason).toMatch(/attribute `columns` of `!grid`: .*<=4/)
    expect(file.messages[1].reason).toMatch(/attribute `tone` of `!grid`: .*"calm".*"loud"/)
  })

  test('a node that a plugin renamed or mended is checked before its renderer runs', () => {
    const rename = {tags: [...tags, {type: 'box'}], plugins: [eachTag((node) => Object.assign(node, {name: 'grid'}))]}
    expect(render('!box[]{columns=2}\n!box[]{columns=9}', rename)).toMatchObject({
      html: '<p>calm 3</p>\n<div columns="9"></div>',
      warnings: ['invalid-attribute@2']
    })
    const plugins = [eachTag((node) => Object.assign(node.attrs, {columns: '1'}))]
    expect(render('!grid[]{columns=9}', {tags, plugins}).html).toBe('<p>calm 2</p>')
  })

  test('it runs after the filter', () => {
    const filtered = [{...tags[0], attrsFilter: (_, {args}) => ({columns: args[0]})}]
    expect(render('!grid 3\n!endgrid', {tags: filtered}).html).toBe('<p>calm 4</p>')
  })

  test('its defaults are not written back', () => {
    expect(format('!grid columns=02\n!endgrid\n', {tags})).toBe('!grid columns=02\n!endgrid\n')
    const plugins = [eachTag((node) => node.attrs.columns++)]
    expect(format('!grid columns=2\n!endgrid\n', {tags, plugins})).toBe('!grid columns="3"\n!endgrid\n')
  })
})

test('an async schema gets a clear error', () => {
  expect(() => toSpec({type: 'a', attrsSchema: v.objectAsync({})})).toThrow('Invalid tag `a`: `attrsSchema` is async')

  const tags = [{type: 'a', attrsSchema: z.object({}).refine(async () => true)}]
  expect(thrownBy(() => render('\n!a[b]', {tags}))).toMatchObject({
    ruleId: 'schema-error',
    fatal: true,
    line: 2,
    reason: expect.stringContaining('`attrsSchema` of `!a` is async')
  })
})

test('an attribute that the schema takes out gets an info message, unless the tag has used it', () => {
  const shape = {columns: z.string().optional()}
  const reasons = (tag) =>
    render('!grid cols=3 .a\n!endgrid', {tags: [{type: 'grid', ...tag}]}).file.messages.map(({fatal, reason}) => [
      fatal,
      reason
    ])
  expect(reasons({attrsSchema: z.object(shape)})).toEqual([
    [undefined, 'The schema of `!grid` has no `cols`, so that is left out. It has `columns`']
  ])
  expect(reasons({attrsSchema: z.looseObject(shape)})).toEqual([])
  expect(reasons({attrsSchema: z.object(shape), attrsFilter: ({cols}) => ({columns: cols})})).toEqual([])
  expect(reasons({attrsSchema: z.object({cols: z.string()}).transform(({cols}) => ({columns: cols}))})).toEqual([])
})

test('so do a kind, a flag and a title that the schema takes out', () => {
  const tag = {type: 'box', kinds: ['tip'], flags: ['wide'], titleAttr: 'source', attrsSchema: z.object({})}
  const {messages} = render('!box tip wide Some source\n!endbox', {tags: [tag]}).file
  expect(messages.map(({reason}) => /has no `(\w+)`/.exec(reason)?.[1])).toEqual(['kind', 'wide', 'source'])
})

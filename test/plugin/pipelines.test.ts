import {ref} from '@vue/reactivity'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {builtinTags, createRegistry, defineTag, docaraTagHandlers} from 'remark-docara-tags'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import * as yup from 'yup'
import {z} from 'zod'
import {parse, pipeline, render, specTags} from '../support/pipeline'

const outcome = (processor, page) => {
  const file = processor.processSync(page)
  return [String(file), file.messages.map(String)]
}

describe('the plugin more than once', () => {
  const page = `!label a !endlabel ${'!'.repeat(300)}\n\n!endnote\n!box\n- a\n!endbox`
  const base = () => unified().use(remarkParse).use(remarkRehype).use(rehypeStringify)
  const twice = (first, second) => base().use(remarkDocaraTags, {tags: first}).use(remarkDocaraTags, {tags: second})

  test('a copy of a frozen processor works as the first', () => {
    expect(outcome(pipeline().freeze()().freeze()(), page)).toEqual(outcome(pipeline(), page))
  })

  test('two plugins that each load it share one parser', () => {
    const wrap = (tags) =>
      function () {
        return remarkDocaraTags.call(this, {tags})
      }
    const both = base().use([wrap(specTags.slice(0, 4)), wrap(specTags.slice(3))])
    expect(outcome(both, page)).toEqual(outcome(pipeline({handlers: false}), page))
  })

  test('a later registry replaces an earlier one', () => {
    const processor = twice(createRegistry([{type: 'a', htmlTag: 'aside'}]), createRegistry([{type: 'b'}]))
    expect(String(processor.processSync('!b\n!endb'))).toBe('<div></div>')
  })

  test('a tag with code gets no other’s fields', () => {
    const a = defineTag({type: 'a', htmlTag: 'aside', attrsFilter: (attrs) => attrs})
    expect(String(twice([a], [{type: 'b'}]).processSync('!b\n!endb'))).toBe('<div></div>')
    expect(a.type).toBe('a')
  })

  test('where unified has merged lists, the error names `createRegistry`', () => {
    expect(() => twice([defineTag({type: 'a', htmlTag: 'aside'})], [{type: 'b'}]).freeze()).toThrow('createRegistry')
    expect(() => twice(builtinTags, [{type: 'b'}])).toThrow('createRegistry')
    const frozen = base()
      .use(remarkDocaraTags, {tags: [{type: 'a', htmlTag: 'aside'}]})
      .freeze()
    expect(() =>
      frozen()
        .use(remarkDocaraTags, {tags: [{type: 'b'}]})
        .freeze()
    ).toThrow('createRegistry')
    expect(builtinTags[0].type).toBe('example')
  })
})

const deepProxy = (value) =>
  Object(value) === value ? new Proxy(value, {get: (...read) => deepProxy(Reflect.get(...read))}) : value

test.each([
  ['Vue’s ref()', (tree) => ref(tree).value],
  ['a deep proxy', deepProxy]
])('a tree in %s reads and renders', (_, wrap) => {
  const page = '!note #a\nb !label[c]\n!endnote'
  const tree = wrap(parse(page))
  expect(tree.children[0].data.hName).toBe('div')
  expect(tree.children[0].data.hProperties.id).toBe('a')
  expect(pipeline().stringify(pipeline().runSync(tree))).toBe(render(page).html)
})

describe('a tree that went through JSON', () => {
  const event = defineTag({
    type: 'event',
    attrsSchema: z.object({
      at: z.coerce.date(),
      who: z.string().transform((text) => new Set(text.split(','))),
      n: z.coerce.number()
    }),
    renderer: ({attrs}) => `${attrs.at.getUTCFullYear()} ${attrs.who.size} ${attrs.n + 1}`
  })
  const rendered = (change) => {
    const tree = parse('!event at=2020-01-02 who=a,b n=1\n!endevent', {tags: [event]})
    Object.assign(tree.children[0].attrs, change)
    const toHast = unified().use(remarkRehype, {handlers: docaraTagHandlers({tags: [event]})})
    return toHast.runSync(JSON.parse(JSON.stringify(tree))).children[0].value
  }

  test('gives the renderer what its type says', () => expect(rendered({})).toBe('2020 2 2'))
  test('keeps a plugin’s changes', () => expect(rendered({at: new Date('2031-05-05'), n: 7})).toBe('2031 2 8'))
})

test('the advice on a yup schema can be followed', () => {
  const schema = yup.object({n: yup.number().required()})
  expect(() => render('!a n=1\n!enda', {tags: [{type: 'a', attrsSchema: schema}]})).toThrow(
    'call its `validateSync` in `attrsFilter`'
  )
  const tag = {type: 'a', attrsFilter: (attrs) => schema.validateSync(attrs), renderer: ({attrs}) => `${attrs.n + 1}`}
  expect(render('!a n=1\n!enda', {tags: [tag]}).html).toBe('2')
})

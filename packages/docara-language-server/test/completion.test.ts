import {fileURLToPath} from 'node:url'
import {toStandardJsonSchema} from '@valibot/to-json-schema'
import {type} from 'arktype'
import {build} from 'esbuild'
import * as v from 'valibot'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {completionItems} from '../dist/features/completion/items.js'
import {suggest} from '../dist/features/completion/suggest.js'
import {complete} from '../dist/index.js'
import {at, tags} from './pages'

function suggestions(marked, {trigger, ...options} = {}) {
  const {page, offset} = at(marked, options)
  return suggest(page, offset, trigger)
}
const labels = (marked, options?) => suggestions(marked, options).map(({label}) => label)

/** The page after `label` is taken, with the new caret. */
function accept(marked, label, options?) {
  const found = suggestions(marked, options).find((suggestion) => suggestion.label === label)
  if (!found) throw new Error(`${label} is not among: ${labels(marked, options)}`)
  const {text, cursor, mirror} = found
  const edits = [mirror ?? [], {...found, text: `${text.slice(0, cursor)}‸${text.slice(cursor)}`}].flat()
  return edits.reduce(
    (page, {start, end, text}) => page.slice(0, start) + text + page.slice(end),
    marked.replace('‸', '')
  )
}

describe('names', () => {
  test.each([
    ['!‸', '!box', '!box\n‸\n!endbox'],
    ['text\n!no‸\nmore', '!note', 'text\n!note‸\n\n!endnote\nmore'],
    ['\uFEFF!b‸\r\n', '!box', '\uFEFF!box\r\n‸\r\n!endbox\r\n'],
    ['- a\n\n  !b‸', '!box', '- a\n\n  !box\n  ‸\n  !endbox'],
    ['> 10. !b‸', '!box', '> 10. !box\n>     ‸\n>     !endbox'],
    ['!no‸ My title', '!note', '!note‸ My title\n\n!endnote'],
    ['!‸', '!clip', '!clip ‸'],
    ['!‸', '!kbd', '!kbd[‸]'],
    ['🙂 Press !k‸ now', '!kbd', '🙂 Press !kbd[‸] now'],
    ['请按!k‸键', '!kbd', '请按!kbd[‸]键'],
    ['a !k‸[x]', '!kbd', 'a !kbd‸[x]'],
    ['a !b‸', '!box', 'a !box ‸ !endbox'],
    ['| a |\n| - |\n| !k‸ |', '!kbd', '| a |\n| - |\n| !kbd[‸] |'],
    ['!b‸\nbody\n!endbox', '!box', '!box‸\nbody\n!endbox'],
    ['!bo‸x .a\nbody\n!endbox', '!note', '!note‸ .a\nbody\n!endnote'],
    ['!‸ A\nbody\n!end', '!note', '!note‸ A\nbody\n!endnote'],
    ['!no‸\nbody\n!endno', '!note', '!note‸\nbody\n!endnote'],
    ['!tabs\n!t‸\n!tab B\n!endtab\n!endtabs', '!tab', '!tabs\n!tab‸\n\n!endtab\n!tab B\n!endtab\n!endtabs'],
    ['- :‸', ':::aside', '- :::aside‸\n  \n  :::'],
    ['‸', ':::aside', ':::aside‸\n\n:::']
  ])('%j takes %s', (marked, label, expected) => {
    expect(accept(marked, label)).toBe(expected)
  })

  test('`parent` and `allowNestingSame` narrow the list, and the place orders it', () => {
    expect(labels('!‸')).toEqual(['!box', '!note', '!tabs', '!clip', '!raw', '!kbd'])
    expect(labels('!tabs\n!‸\n!endtabs')).toEqual(['!tab', '!box', '!note', '!clip', '!raw', '!kbd'])
    expect(labels('!tabs\n!tab\n!‸\n!endtab\n!endtabs')).not.toContain('!tab')
    expect(labels('a !‸')[0]).toBe('!kbd')
    expect(labels('!b‸ox .a\n!endbox')).toEqual(['!box', '!note', '!tabs', '!raw', '!kbd'])
  })

  test.each([
    '```\n!‸\n```',
    '- ~~~js\n  !no‸',
    '    !‸',
    'a `b !‸ c` d',
    '---\ntitle: a\n!‸\n---',
    '+++\n!‸\n+++',
    '<!--\n!‸\n-->',
    '<a title="!‸">',
    '[a](/b?!‸)',
    '\\!‸',
    'Wow!‸',
    'Wow!no‸',
    'plain ‸',
    'a :‸',
    '!raw\n!‸\n!endraw',
    'a !kbd[b !‸]',
    '```\n!note size=‸\n```',
    '`!note size=‸`',
    '---\n!note ‸\n---',
    '!raw\n!note size=‸\n!endraw'
  ])('none in %j', (marked) => {
    expect(labels(marked)).toEqual([])
  })

  test('a list that opens by itself stays shut at the end of a sentence and in a title', () => {
    const opens = (marked, trigger) => labels(marked, {trigger}).length > 0
    expect(['**Done**!‸', '好!‸', 'Press !‸', '> !‸'].map((marked) => opens(marked, '!'))).toEqual([
      false,
      false,
      true,
      true
    ])
    expect(['!note My ‸', 'a !kbd ‸', '‸', '!note tip ‸'].map((marked) => opens(marked, ' '))).toEqual([
      false,
      false,
      false,
      true
    ])
    expect(opens("!note It'‸", "'")).toBe(false)
  })
})

describe('the close marker that is due', () => {
  const due = (marked) => suggestions(marked).flatMap(({kind, label}) => (kind === 'close' ? label : []))

  test.each([
    ['!box\ntext\n!‸', '!endbox'],
    ['!box\n!note\n!e‸\n!endbox', '!endnote'],
    ['!box\n!box\n!‸\n!endbox', '!endbox'],
    ['!box\n- a\n!‸', '!endbox'],
    ['> !box\n> !end‸', '!endbox'],
    ['!box\n!endb‸ox', '!endbox'],
    ['!raw\n```\n!‸', '!endraw'],
    ['!raw\n!‸\n\n!raw\n!endraw', '!endraw'],
    [':::aside\n::‸', ':::'],
    ['a !kbd Enter !‸', '!endkbd'],
    ['!kbd Enter !e‸', '!endkbd'],
    ['a !box b !kbd c !endkbd !‸', '!endbox']
  ])('in %j is %s, and comes first', (marked, close) => {
    expect(due(marked)).toEqual([close])
    expect(labels(marked)[0]).toBe(close)
  })

  test.each([
    '!box\n!‸\n!endbox',
    '!box\n!note\n!‸\n!endnote',
    '> !box\n\n!‸',
    '- !box\n- !‸',
    '!box\n- !‸',
    '!box\n```\n!‸',
    '!box\ntext !‸',
    '!clip src=a\n!‸',
    'a `!kbd` b !‸'
  ])('in %j is none', (marked) => {
    expect(due(marked)).toEqual([])
  })
})

describe('attributes', () => {
  test.each([
    ['!note ‸', ['tip', 'warning', 'kind', 'size', 'title', 'open']],
    ['!note tip open si‸ title=a', ['size']],
    ['!note My title ‸', ['kind', 'size', 'open']],
    ['!note type=‸', ['tip', 'warning']],
    ['!note title="a ‸"', []],
    ['!note title="a"‸', []],
    ['!note .cl‸', []],
    ['a !kbd word ‸ !endkbd', []],
    ['a !kbd[x] ‸', []],
    ['a !kbd[x]{os=mac} ‸', []]
  ])('%j offers %j', (marked, expected) => {
    expect(labels(marked)).toEqual(expected)
  })

  test.each([
    ['!note s‸', 'size', '!note size=‸'],
    ['!note ‸ .a', 'title', '!note title="‸" .a'],
    ['!note op‸e', 'open', '!note open‸'],
    ['!note s‸ze=small', 'size', '!note size‸=small'],
    ['!note size=‸', 'very large', '!note size="very large"‸'],
    ['!note size=‸ title=a', 'small', '!note size=small‸ title=a'],
    ['!note size = s‸m title=a', 'small', '!note size = small‸ title=a'],
    ['!note size="‸" title="a"', 'small', '!note size="small‸" title="a"'],
    ['!note size="v‸ery big"', 'very large', '!note size="very large‸"'],
    ['!note size="‸ title="a"', 'small', '!note size="small"‸ title="a"'],
    ['!note size=“s‸', 'small', '!note size=“small”‸'],
    ["!note size:'‸'", 'small', "!note size:'small‸'"],
    ['!note {.a size=‸}', 'small', '!note {.a size=small‸}'],
    ['!note {size=s‸', 'small', '!note {size=small‸'],
    ['!note {‸}', 'size', '!note {size=‸}'],
    ['!note {.a s‸}', 'size', '!note {.a size=‸}'],
    ['!note a=1, size=s‸, b=2', 'small', '!note a=1, size=small‸, b=2'],
    ['\uFEFF> - !note 🙂 size=‸\r\n', 'small', '\uFEFF> - !note 🙂 size=small‸\r\n'],
    ['a !kbd[x]{‸}', 'os', 'a !kbd[x]{os=‸}'],
    ['!kbd[x]{os=‸}', 'mac', '!kbd[x]{os=mac‸}'],
    ['a !kbd[x]{os=‸ b', 'mac', 'a !kbd[x]{os=mac‸ b'],
    ['a !kbd o‸ x !endkbd', 'os', 'a !kbd os=‸ x !endkbd'],
    ['a !kbd os=‸ x !endkbd', 'mac', 'a !kbd os=mac‸ x !endkbd'],
    ['a !kbd .b os=‸', 'mac', 'a !kbd .b os=mac‸'],
    [':::aside ‸', 'side', ':::aside side=‸'],
    [':::aside side=‸\n:::', 'left', ':::aside side=left‸\n:::']
  ])('%j takes %s', (marked, label, expected) => {
    expect(accept(marked, label)).toBe(expected)
  })

  test('a custom marker may go on after its attributes', () => {
    const hint = {
      ...tags.at(-1),
      type: 'hint',
      openRegex: /^\{% hint(?<attrs> .*?)? %\}$/,
      closeRegex: /^\{% endhint %\}$/
    }
    expect(accept('{% hint side=‸ %}', 'left', {tags: [hint]})).toBe('{% hint side=left‸ %}')
  })
})

describe('schemas', () => {
  const color = z.enum(['red', 'green']).meta({id: 'color', description: 'Its colour'})
  const offered = (attrsSchema, marked) => suggestions(marked, {tags: [{type: 'a', flags: ['wide'], attrsSchema}]})

  test.each([
    ['zod', z.object({on: z.coerce.date(), n: z.string().transform(Number), color})],
    ['a zod transform', z.object({on: z.date(), n: z.custom(), color: color.nullish()}).transform((attrs) => attrs)],
    ['a zod union', z.union([z.object({on: z.string(), color: z.literal('red')}), z.object({n: z.int(), color})])],
    [
      'valibot',
      toStandardJsonSchema(
        v.object({
          on: v.date(),
          n: v.pipe(v.string(), v.transform(Number)),
          color: v.pipe(v.picklist(['red', 'green']), v.description('Its colour'))
        })
      )
    ],
    [
      'arktype',
      type({on: 'Date', n: 'string.numeric.parse', color: type("'red' | 'green'").describe('Its colour', 'self')})
    ]
  ])('%s, with parts that JSON lacks', (_, schema) => {
    const names = offered(schema, '!a ‸')
    expect(names.map(({label}) => label).sort()).toEqual(['color', 'n', 'on', 'wide'])
    expect(names.find(({label}) => label === 'color').documentation).toContain('Its colour')
    expect(
      offered(schema, '!a color=‸')
        .map(({label}) => label)
        .sort()
    ).toEqual(['green', 'red'])
  })

  test('one that gives no JSON Schema leaves the flags', () => {
    const standard = v.object({color: v.string()})['~standard']
    const input = () => {
      throw new Error('No')
    }
    for (const schema of [{'~standard': standard}, {'~standard': {...standard, jsonSchema: {input}}}]) {
      expect(offered(schema, '!a ‸').map(({label}) => label)).toEqual(['wide'])
    }
  })

  test('what is required comes first, and values keep their own descriptions', () => {
    const size = z.union([z.literal('s').describe('Small'), z.literal(2)]).default('s')
    const schema = z.object({size, loop: z.coerce.boolean().optional(), src: z.string()})
    expect(offered(schema, '!a ‸')[0]).toMatchObject({label: 'src', detail: 'required'})
    expect(offered(schema, '!a size=‸')).toMatchObject([
      {label: 's', detail: 'default', documentation: 'Small'},
      {label: '2'}
    ])
  })
})

describe('in MDX', () => {
  test.each([
    '<Tabs\n\n!note size=‸',
    '<Tabs>\n  !note size=‸\n</Tab',
    '{a +\n\n!note size=‸',
    'a <b {c\n\n!note size=‸\n!endnote\n\n<',
    "import {a from 'b\n\n!note size=‸",
    `${'<!-- a -->\n\n'.repeat(9)}!note size=‸`,
    'a !note[x]{size=‸'
  ])('%j, half typed, offers values', (marked) => {
    expect(labels(marked, {isMdx: true})).toEqual(['small', 'very large'])
  })

  test.each(['{/*\n!‸\n*/}', 'a {b && !‸}', '<A\n  b={\n!‸}\n/>', 'export const a = `\n!‸\n`', '<B\n\n{/*\n!‸\n*/}'])(
    '%j is JavaScript',
    (marked) => {
      expect(labels(marked, {isMdx: true})).toEqual([])
    }
  )
})

test('a snippet has a stop for the attributes and one for the body, and escapes its text', () => {
  const {page, position} = at('!‸', {tags: [{type: 'a$', titleAttr: 'title'}]})
  const newText = (snippets) => completionItems(page, position, undefined, {snippets})[0].textEdit.newText
  expect(newText(true)).toBe('!a\\$$1\n$0\n!enda\\$')
  expect(newText(false)).toBe('!a$\n\n!enda$')
})

test('wherever the caret is, a suggestion replaces a range around it on its line', () => {
  const text = '\uFEFF!note {.a, size="s"} 🙂\r\n> a !kbd os=mac b !endkbd !kbd[c]{os}\r\n:::aside side=\r\n!end'
  for (let offset = 1; offset <= text.length; offset++) {
    for (const {start, end} of complete(text, offset, {tags})) {
      expect([start <= offset && offset <= end, /[\r\n]/.test(text.slice(start, end))], `at ${offset}`).toEqual([
        true,
        false
      ])
    }
  }
})

test('the entry knows the shipped tags, checks its offset, and bundles for a browser', async () => {
  expect(complete('!callout kind=', 14).map(({label}) => label)).toContain('warning')
  expect(() => complete('a', 2)).toThrow('Invalid offset')
  const entry = fileURLToPath(new URL('../dist/index.js', import.meta.url))
  const {metafile} = await build({
    entryPoints: [entry],
    bundle: true,
    platform: 'browser',
    write: false,
    metafile: true
  })
  expect(Object.keys(metafile.inputs).filter((path) => /acorn|jsonrpc/.test(path))).toEqual([])
})

// Values from another realm, as Jest makes of nearly all. `test/hosts/jest.test.ts` runs the real thing.
import {join} from 'node:path'
import {runInNewContext as foreign} from 'node:vm'
import rehypeStringify from 'rehype-stringify'
import auto from 'remark-docara-tags/auto'
import {loadConfig} from 'remark-docara-tags/config'
import withDocaraTags from 'remark-docara-tags/docusaurus'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {project} from '../reuse/project'
import {tempFolder} from '../support/files'
import {render, thrownBy} from '../support/pipeline'

describe.each([
  ['a promise of another realm', '(async (value) => value)'],
  ['a bare thenable', '((value) => ({then(resolve) { resolve(value) }}))']
])('%s is awaited', (_, code) => {
  const later = foreign(code)

  test('from `expand`', async () => {
    const {processor, file} = project({}, {tags: [{type: 'a', expand: () => later({type: 'text', value: 'late'})}]})
    expect(String(await processor.process(file('!a[] !a[]')))).toBe('<p>late late</p>')
  })

  test.each(['() => later(config)', 'later(config)'])('from the config %s', async (exported) => {
    const root = tempFolder({
      'docara.config.mjs': `import {runInNewContext} from 'node:vm'
        const later = runInNewContext(${JSON.stringify(code)})
        const config = {reuse: true, variables: {a: 'late'}}
        export default ${exported}`
    })
    const processor = unified().use([remarkParse, auto, remarkRehype, rehypeStringify])
    const page = {path: join(root, 'a.md'), value: '!var[a]'}
    expect(() => processor.processSync(page)).toThrow(/docara\.config\.mjs is asynchronous/)
    expect(String(await processor.process(page))).toBe('<p>late</p>')
    expect((await loadConfig(root)).config.reuse).toBe(true)
  })

  test('as a host’s config', async () => {
    expect(await withDocaraTags(later({title: 'A'}))).toMatchObject({title: 'A', plugins: [expect.any(Function)]})
  })

  test('or refused, from a filter or a schema', () => {
    const attrsSchema = {'~standard': {version: 1, vendor: 'a', validate: (value) => later({value})}}
    expect(() => render('!a[]', {tags: [{type: 'a', attrsFilter: later}]})).toThrow(/not a promise/)
    expect(() => render('!a[]', {tags: [{type: 'a', attrsSchema}]})).toThrow(/is async/)
  })
})

test('a tag of another realm has its patterns, and its fields are checked', () => {
  const tags = foreign("[{type: 'a', htmlTag: 'aside', openRegex: /^:::a$/, closeRegex: /^:::$/}]")
  expect(render(':::a\nb\n:::', {tags}).html).toBe('<aside><p>b</p></aside>')
  expect(() => render('', {tags: foreign("[{type: 'a', flags: 1}]")})).toThrow(/`flags` must be a list/)
})

test('a date of another realm is a variable’s text', () => {
  const {html} = project({}, {variables: foreign("({release: {day: new Date('2026-01-02')}})")})
  expect(html('!var[release.day]')).toBe('<p>2026-01-02</p>')
})

test('an error of another realm is the cause of its message', () => {
  const error = foreign("new Error('No')")
  const renderer = () => {
    throw error
  }
  const message = thrownBy(() => render('!a\n!enda', {tags: [{type: 'a', renderer}]}))
  expect(message.reason).toBe('The `renderer` of `!a` failed: No')
  expect(message.cause).toBe(error)
})

import {readFileSync, rmSync} from 'node:fs'
import {join, relative} from 'node:path'
import {compile, compileSync} from '@mdx-js/mdx'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags from 'remark-docara-tags'
import auto from 'remark-docara-tags/auto'
import render from 'remark-docara-tags/render'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {fromRoot, writeFiles} from '../support/files'
import {
  configFiles,
  expectReused,
  frontMatter,
  otherConfig,
  partFiles,
  reusingPage,
  stampFile,
  warningsIn
} from './auto-fixture'
import {remarkProject} from './remark-project'

let printed
beforeEach(() => {
  printed = []
  vi.spyOn(console, 'warn').mockImplementation((line) => printed.push(line))
})
afterEach(() => vi.restoreAllMocks())

function project(files = {}) {
  const {folder, read, remark} = remarkProject(files, {
    test: ['remark-docara-tags', 'remark-rehype', 'rehype-stringify']
  })
  return {
    folder,
    file: (name, value = read(name)) => new VFile({path: join(folder, name), value}),
    warnings: () => warningsIn(printed.join('\n')).map((line) => line.replace(`${relative('.', folder)}/`, '')),
    remark
  }
}

const toHtml = (plugin = auto, options = undefined) =>
  unified().use([remarkParse, remarkGfm, [plugin, options], remarkRehype, rehypeStringify])
const stamping = (text) => `export default {tags: [{type: 'stamp', closeRegex: null, renderer: () => '${text}'}]}`

describe('the config', () => {
  test.each([{}, {'docara.config.js': "export default {siteName: 'A'}"}])(
    'without a list of tags, all render',
    (files) => {
      const page = readFileSync(fromRoot('test/hosts/all-tags.md'), 'utf8')
      const {file} = project(files)
      expect(String(toHtml().processSync(file('a.md', page)))).toBe(
        String(toHtml(render).processSync(file('a.md', page)))
      )
      expect(printed).toEqual([])
    }
  )

  test('each folder has its own, also when pages are parsed first and run later', () => {
    const {file} = project({
      'docara.config.ts': stamping('outer'),
      'a/docara.config.mjs': stamping('inner'),
      'b/docara.config.js': 'export default {tags: []}'
    })
    const processor = toHtml()
    const files = ['x.md', 'a/deep/x.md', 'b/x.md', 'c/x.md'].map((name) => file(name, '!stamp'))
    const trees = files.map((file) => processor.parse(file))
    expect(trees.map((tree) => processor.stringify(processor.runSync(tree)))).toEqual([
      'outer',
      'inner',
      '<p>!stamp</p>',
      'outer'
    ])
  })

  test('one processor follows an edit, a new config and a removed one', () => {
    const {folder, file} = project(configFiles)
    const processor = toHtml()
    const html = () => String(processor.processSync(file('a/x.md', '!stamp')))
    expect(html()).toBe('stamp:first')
    writeFiles(folder, stampFile('second'))
    expect(html()).toBe('stamp:second')
    writeFiles(folder, {'a/docara.config.js': stamping('near')})
    expect(html()).toBe('near')
    rmSync(join(folder, 'a/docara.config.js'))
    expect(html()).toBe('stamp:second')
  })

  test.each([otherConfig('late'), `await 0\n${stamping('stamp:late')}`])(
    'an asynchronous one is awaited before any plugin runs',
    async (config) => {
      const {file} = project({'docara.config.js': config})
      const seen = []
      const earlier = () => (tree) => void seen.push(tree.children[0].name)
      const processor = unified().use([remarkParse, earlier, auto, remarkRehype, rehypeStringify])
      const results = await Promise.all(['a.md', 'b.md'].map((name) => processor.process(file(name, '!stamp'))))
      expect(results.map(String)).toEqual(['stamp:late', 'stamp:late'])
      expect(seen).toEqual(['stamp', 'stamp'])
      expect(printed).toEqual([])
    }
  )

  test('an asynchronous one stops a pipeline that cannot wait, and is named', () => {
    const {file} = project({'docara.config.js': otherConfig('late')})
    expect(() => toHtml().processSync(file('a.md', '!stamp'))).toThrow(/docara\.config\.js is asynchronous/)
  })

  test.each(['\nexport default {tags: [}', "export default async () => {\n  throw new Error('No')\n}"])(
    'a broken one names its line, until it is mended',
    async (config) => {
      const {folder, file} = project({'docara.config.js': config})
      const processor = toHtml()
      await expect(processor.process(file('a.md', 'a'))).rejects.toThrow(/docara\.config\.js:2: /)
      writeFiles(folder, {'docara.config.js': stamping('mended')})
      expect(String(await processor.process(file('a.md', '!stamp')))).toBe('mended')
    }
  )

  test('its own warning is printed once', () => {
    const {file, warnings} = project({'docara.config.js': "export default {\n  tags: ['Gone']\n}"})
    for (const name of ['a.md', 'b.md']) toHtml().processSync(file(name, 'a'))
    expect(warnings()).toEqual(['docara.config.js:2 missing-tag'])
  })
})

describe('reuse', () => {
  test('is on where the config says so, and earlier plugins see the parts', () => {
    const {file} = project({...configFiles, ...partFiles('first'), 'off/docara.config.js': 'export default {}'})
    const seen = []
    const earlier = () => (tree) => void seen.push(tree.children.some(({type}) => type === 'footnoteDefinition'))
    const processor = unified().use([remarkParse, remarkGfm, earlier, auto, remarkRehype, rehypeStringify])
    expectReused(String(processor.processSync(file('a.md', reusingPage))), 'first')
    expect(String(processor.processSync(file('off/a.md', '!include /a.md')))).toBe('<p>!include /a.md</p>')
    expect([seen, printed]).toEqual([[true, false], []])
  })

  test('a hook may wait, and an error has the part’s file and line', async () => {
    const config =
      "export default {reuse: {root: '..'}, tags: [{type: 'a', expand: async () => ({type: 'text', value: 'late'})}]}"
    const {file} = project({'docs/docara.config.js': config, 'b.md': '\n!include gone.md'})
    expect(String(await toHtml().process(file('docs/a.md', '!a[]')))).toBe('<p>late</p>')
    await expect(toHtml().process(file('docs/a.md', '!a[]\n!include /b.md'))).rejects.toThrow(
      /b\.md:2:1: .*docs\/a\.md:2\) \[expand-error\]/
    )
  })

  test('remark-cli keeps the tags, or with `expand` writes the page whole', () => {
    const {remark} = project({...configFiles, 'a.md': '!include b.md\n', 'b.md': '!var[product]'})
    expect(remark('remark a.md --use remark-docara-tags/auto').stdout).toBe('!include b.md\n')
    expect(remark('remark a.md --use remark-docara-tags/auto=expand:true').stdout).toBe('Kettle\n')
  })
})

describe('set-up', () => {
  test('options reach the parser', () => {
    const {file} = project()
    const page = '!example onclick=a\n!links\n!endlinks\n!endexample'
    expect(String(toHtml(auto, {allowDangerousAttrs: true}).processSync(file('a.md', page)))).toContain('onclick="a"')
    expect(() => toHtml(auto, {maxDepth: 1}).processSync(file('a.md', page))).toThrow(/a\.md:2:1: .*\[max-depth\]/)
    expect(String(toHtml(auto, {streaming: true}).processSync(file('a.md', 'a\n\n!call')))).toBe('<p>a</p>')
  })

  test.each([
    [{tags: []}, /no option `tags`.*docara\.config\.ts/],
    [{depth: 1}, /Unknown option `depth`/],
    [{maxDepth: 0}, /Invalid option `maxDepth`/],
    [{streaming: 'yes'}, /Invalid option `streaming`/],
    ['a', /Invalid options/]
  ])('%j is refused', (options, message) => {
    expect(() => toHtml(auto, options).freeze()).toThrow(message)
  })

  test.each([
    [auto, remarkDocaraTags],
    [render, auto]
  ])('a second entry is refused, in order %#', (...plugins) => {
    expect(() =>
      unified()
        .use([remarkParse, ...plugins])
        .freeze()
    ).toThrow(/Keep only one/)
  })

  test('it works before remark-parse, and on a copy of a frozen processor', () => {
    const {file} = project({'docara.config.js': stamping('here')})
    const processor = unified().use([auto, remarkParse, remarkRehype, rehypeStringify]).freeze()
    for (const each of [processor, processor()]) expect(String(each.processSync(file('a.md', '!stamp')))).toBe('here')
  })

  test('a compiler that keeps only elements gets a tag’s text in one, and components by their names', () => {
    function elementsOnly() {
      this.Compiler = ({children}) => children.filter(({type}) => type === 'element')
    }
    const {result} = unified()
      .use([remarkParse, auto, remarkRehype, rehypeRaw, elementsOnly])
      .processSync(project(configFiles).file('a.md', '!counter startAt=3\n!endcounter\n\n!stamp'))
    expect(result).toMatchObject([
      {tagName: 'ClickCounter', properties: {startAt: '3'}},
      {tagName: 'span', children: [{value: '\nstamp:first'}]}
    ])
  })

  test('a compiler is called once, with the page’s tree', async () => {
    const trees = []
    function strict() {
      this.compiler = async (tree) => trees.push(tree)
    }
    const file = project(configFiles).file('a.md', '!stamp')
    await unified().use([remarkParse, remarkStringify, auto, remarkRehype, strict]).process(file)
    expect(trees).toMatchObject([{children: [{type: 'text', value: 'stamp:first'}]}])
  })

  test('a plugin may wrap remark-stringify', () => {
    function signing() {
      const {compiler} = this
      this.compiler = (tree, file) => `${compiler(tree, file)}signed`
    }
    const processor = unified().use([remarkParse, remarkStringify, signing, auto])
    expect(String(processor.processSync(project(configFiles).file('a.md', '!stamp')))).toBe('!stamp\nsigned')
  })

  test('with remark-stringify, tags are written back', () => {
    const {file} = project(configFiles)
    const page = '!panel a=b\n* c\n!endpanel\n\n\\!stamp\n'
    expect(String(unified().use([remarkParse, auto, remarkStringify]).processSync(file('a.md', page)))).toBe(page)
    expect(printed).toEqual([])
  })
})

describe('warnings', () => {
  const page = 'a\n\n!endlinks\n\nb\n\n!endlinks\n'

  test('each is printed once for each text of a page, and stays on the file', () => {
    const {folder, file, warnings} = project({'a.md': page})
    for (const _ of [1, 2]) expect(toHtml().processSync(file('a.md')).messages).toHaveLength(2)
    expect(warnings()).toEqual(['a.md:3:1 stray-close', 'a.md:7:1 stray-close'])
    for (const text of ['mended', page]) {
      writeFiles(folder, {'a.md': text})
      toHtml().processSync(file('a.md'))
    }
    expect(printed).toHaveLength(4)
  })

  test.each([
    ['cut the front matter', page],
    ['trimmed the text and added to it', `${page.trim()}\n\nexport const a = 1`],
    ['put lines above it', `import a from 'a'\n\n${page}`]
  ])('lines are those of the file when a host has %s', (_, given) => {
    const {file, warnings} = project({'a.md': `\uFEFF${frontMatter}${page}`.replaceAll('\n', '\r\n')})
    toHtml().processSync(file('a.md', given))
    expect(warnings()).toEqual(['a.md:11:1 stray-close', 'a.md:7:1 stray-close'])
  })

  test('a doubt is printed as info', () => {
    toHtml().processSync(project().file('a.md', '!details Edit .env\nc\n!enddetails'))
    expect(printed).toEqual([expect.stringMatching(/a\.md:1:\d+: info: .*\[ambiguous-title\]$/)])
  })

  test('a component is reported where it cannot be mapped', async () => {
    const {file, warnings} = project(configFiles)
    const page = 'a\n\n!panel\nb\n!endpanel'
    toHtml().processSync(file('html.md', page))
    await compile(file('raw.md', page), {remarkPlugins: [auto], rehypePlugins: [rehypeRaw]})
    for (const options of [
      {},
      {jsx: true},
      {development: true},
      {providerImportSource: 'a'},
      {outputFormat: 'function-body'}
    ]) {
      for (const name of ['a.mdx', 'a.md']) compileSync(file(name, page), {remarkPlugins: [auto], ...options})
    }
    expect(warnings()).toEqual(['html.md:3:1 unmapped-component', 'raw.md:3:1 unmapped-component'])
  })
})

describe('remark-cli, by a bare string', () => {
  const files = {
    ...configFiles,
    'a.md': '!stamp\n\n!endtabs\n',
    'b/docara.config.js': otherConfig('other'),
    'b/b.md': '!stamp\n'
  }

  test('it checks each folder with its tags, and shows a warning once', () => {
    const lint = 'remark . --use remark-docara-tags/auto --frail'
    const {status, output} = project(files).remark(lint)
    expect(status).toBe(1)
    expect(output.match(/stray-close/g)).toHaveLength(1)
    expect(output).toMatch(/a\.md\n3:1.*b\/b\.md: no issues found/s)
  })

  test('`--output` keeps the tags', () => {
    const page = '!callout tip\n* a\n!endcallout\n\n!stamp\n'
    const {file, remark} = project({...files, 'a.md': page.replace('*', '+')})
    expect(remark('remark . --use remark-docara-tags/auto=maxDepth:5 --output').status).toBe(0)
    expect([String(file('a.md')), String(file('b/b.md'))]).toEqual([page, '!stamp\n'])
  })

  test('with rehype it writes HTML', () => {
    const {stdout} = project(files).remark(
      'remark b/b.md --use remark-docara-tags/auto --use remark-rehype --use rehype-stringify'
    )
    expect(stdout).toBe('stamp:other')
  })
})

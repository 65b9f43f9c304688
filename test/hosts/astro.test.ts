import {mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import docaraTags from 'remark-docara-tags/astro'
import {describe, expect, test} from 'vitest'
import {fromRoot, run, tempFolder, writeFiles} from '../support/files'

const modules = fromRoot('examples/astro/node_modules')
const build = (site, ...flags) =>
  run(join(modules, 'node/bin/node'), [join(modules, 'astro/bin/astro.mjs'), 'build', ...flags], site)
const read = (...parts) => readFileSync(join(...parts), 'utf8')

function site(config, files) {
  const imports = `import mdx from '@astrojs/mdx'
    import {unified} from '@astrojs/markdown-remark'
    import docaraTags from 'remark-docara-tags/astro'`
  const folder = tempFolder({
    'package.json': '{"type": "module"}',
    'astro.config.mjs': `${imports}\n${config}`,
    ...files
  })
  for (const name of ['astro', '@astrojs/mdx', '@astrojs/markdown-remark', 'remark-docara-tags']) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), {recursive: true})
    symlinkSync(join(modules, name), join(folder, 'node_modules', name))
  }
  return folder
}

test('the example builds: pages and collections, in Markdown and MDX, with the stylesheet', () => {
  const dist = fromRoot('examples/astro/dist')
  const {status, output} = build(fromRoot('examples/astro'), '--force')
  expect(status, output).toBe(0)
  expect(output).not.toContain('[remark-docara-tags]')

  expect(read(dist, 'index.html')).toMatch(
    /data-kind="tip".*class="docara-tab".*class="astro-code.*<div class="files"><ul>/s
  )
  expect(read(dist, 'jsx/index.html')).toMatch(/Braces \{like\} these stay text<\/p>.*<b>42<\/b>/s)
  expect(read(dist, 'notes/markdown/index.html')).toContain('<summary>What is inside?</summary><p>A <strong>collection')
  expect(read(dist, 'notes/mdx/index.html')).toMatch(/<figure class="docara-figure"><p>The sum is 3.<\/p><figcaption>/)

  const stylesheet = readdirSync(join(dist, '_astro')).find((name) => name.endsWith('.css'))
  expect(read(dist, '_astro', stylesheet)).toContain('.files-focus')
  expect(read(dist, 'notes/mdx/index.html')).toContain(stylesheet)
})

const collection = {
  'src/content.config.js': `import {glob} from 'astro/loaders'
    import {defineCollection} from 'astro:content'
    export const collections = {notes: defineCollection({loader: glob({base: './src/notes', pattern: '*.md'})})}`,
  'src/pages/note.astro': `---
    import {getEntry, render} from 'astro:content'
    const {Content} = await render(await getEntry('notes', 'a'))\n---\n<Content />`
}

test('the site’s Markdown settings stay, and warnings name the line in the file', () => {
  const page = '---\r\ntitle: a\r\n---\r\n\r\n"a"\r\n\r\n!links\r\nb\r\n'
  const folder = site(
    `const own = () => (tree) => void tree.children.unshift({type: 'text', value: 'own plugin'})
    const remarkRehype = {handlers: {thematicBreak: () => ({type: 'text', value: 'own handler'})}}
    const processor = unified({remarkPlugins: [own], remarkRehype, smartypants: false})
    export default {markdown: {processor}, integrations: [mdx(), docaraTags()]}`,
    {...collection, 'src/pages/a.md': `${page}***`, 'src/pages/b.mdx': page, 'src/notes/a.md': page}
  )
  const {status, output} = build(folder)
  expect(status, output).toBe(0)
  expect(read(folder, 'dist/a/index.html')).toMatch(
    /own plugin\s*<p>"a"<\/p>\s*<div class="links"><p>b<\/p>own handler<\/div>/
  )
  for (const name of ['pages/a.md', 'pages/b.mdx', 'notes/a.md']) {
    expect(output).toContain(`src/${name}:7:1: \`!links\` is not closed. Add \`!endlinks\``)
  }
})

test('a changed renderer reaches cached collection pages, and a fatal message names the line', () => {
  const config = (body) => `export default {integrations: [docaraTags({tags: [{type: 'a', renderer() {${body}}}]})]}`
  const folder = site(config("return 'first'"), {...collection, 'src/notes/a.md': '!a[]'})
  const edit = (from, to) =>
    writeFiles(folder, {'astro.config.mjs': read(folder, 'astro.config.mjs').replace(from, to)})

  expect(build(folder).status).toBe(0)
  edit('first', 'second')
  expect(build(folder).status).toBe(0)
  expect(read(folder, 'dist/note/index.html')).toContain('second')

  edit("return 'second'", "throw new Error('boom')")
  writeFiles(folder, {'src/notes/a.md': 'a', 'src/pages/b.md': '---\na: b\n---\n!a[]'})
  expect(build(folder)).toMatchObject({
    status: 1,
    output: expect.stringContaining('src/pages/b.md:4:1: The `renderer` of `!a` failed: boom')
  })
})

describe('set-up', () => {
  const satteri = (options) => ({
    name: 'satteri',
    options: {mdastPlugins: [], hastPlugins: [], features: {}, ...options}
  })

  function setUp(processor, before = []) {
    const integration = docaraTags()
    const updates = []
    const config = {
      root: pathToFileURL(`${tempFolder()}/`),
      integrations: [...before, integration],
      markdown: {processor}
    }
    integration.hooks['astro:config:setup']({config, injectScript() {}, updateConfig: (update) => updates.push(update)})
    return {integration, updates}
  }

  test('uses the old keys where there is no processor, as in Astro 5', () => {
    const [{markdown}] = setUp(undefined).updates
    expect([markdown.remarkPlugins.length, Object.keys(markdown.remarkRehype.handlers)]).toEqual([
      2,
      ['customTag', 'customTagInline']
    ])
  })

  test.each([
    ['after Starlight', satteri(), [{name: '@astrojs/starlight'}], 'Put `docaraTags()` before `starlight()`'],
    ['with Sätteri plugins', satteri({hastPlugins: [{}]}), [], 'discard the Sätteri plugins'],
    ['with Sätteri features', satteri({features: {gfm: false, math: true}}), [], 'Sätteri settings `math`.'],
    ['with another processor', {name: 'other', options: {}}, [], 'the `other` Markdown processor']
  ])('stops %s', (_, processor, before, advice) => {
    expect(() => setUp(processor, before)).toThrow(advice)
  })

  test('stops without its peer', () => {
    expect(() => setUp(satteri())).toThrow('Run `npm install @astrojs/markdown-remark`')
  })

  test('stops when a later integration replaces the processor', () => {
    const {integration} = setUp({name: 'unified', options: {remarkPlugins: [], remarkRehype: {}}})
    expect(() => integration.hooks['astro:config:done']({config: {markdown: {processor: satteri()}}})).toThrow(
      'after that one'
    )
  })
})

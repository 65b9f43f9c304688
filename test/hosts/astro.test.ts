// Whole builds, from a packed install.
import {readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import docaraTags from 'remark-docara-tags/astro'
import {unified} from 'unified'
import {beforeAll, describe, expect, test} from 'vitest'
import {tempFolder} from '../support/files'
import {build, devServer, mustBuild} from './astro-build'
import {configFiles, expectReused, otherConfig, partFiles, reusingPage} from './auto-fixture'
import {chromiumPath} from './chromium'
import {openPage, packedProject, serve} from './packed'

const imports = "import mdx from '@astrojs/mdx'\nimport docaraTags from 'remark-docara-tags/astro'"
const collection = {
  'src/content.config.js': `import {glob} from 'astro/loaders'
    import {defineCollection} from 'astro:content'
    export const collections = {notes: defineCollection({loader: glob({base: './src/notes', pattern: '*.{md,mdx}'})})}`,
  'src/Card.astro': '<section data-card={Astro.props.title} class={Astro.props.class}><slot /></section>',
  'src/pages/notes/[id].astro': `---
    import {getCollection, render} from 'astro:content'
    import Card from '../../Card.astro'
    export const getStaticPaths = async () =>
      (await getCollection('notes')).map((note) => ({params: {id: note.id}, props: {note}}))
    const {Content} = await render(Astro.props.note)\n---\n<Content components={{Card}} />`
}

/** Makes `project` another site, with the same packages. */
function replaceSite(project, config, files) {
  for (const name of readdirSync(project.folder)) {
    if (!/^(?:node_modules|package.*)$/.test(name)) rmSync(join(project.folder, name), {recursive: true})
  }
  rmSync(join(project.folder, 'node_modules/.astro'), {recursive: true, force: true})
  project.write({'astro.config.mjs': `${imports}\n${config}`, ...collection, ...files})
}

const unclosed = '---\r\ntitle: a\r\n---\r\n\r\n"a"\r\n\r\n!links\r\nb\r\n'
const faulty = {
  'src/pages/a.md': `${unclosed}***`,
  'src/pages/b.mdx': unclosed,
  'src/notes/a.md': unclosed,
  'src/notes/near.md': '---\na: b\n---\n\n\n!Links\nb\n!EndLinks'
}
const faults = [
  'src/notes/a.md:7 unclosed-tag',
  'src/notes/near.md:6 malformed-marker',
  'src/pages/a.md:7 unclosed-tag',
  'src/pages/b.mdx:7 unclosed-tag'
]
const card = '!card .b title=T\n*a*\n!endcard'
const cards = {
  'docara.config.mjs': "export default {tags: [{type: 'card', htmlTag: 'Card'}]}",
  'src/pages/imports.mdx': `import Card from '../Card.astro'\n\n${card}`,
  'src/pages/plain.md': card,
  'src/notes/passed.mdx': card
}
const renderedCard = /<section data-card="T" class="b"><p><em>a<\/em><\/p><\/section>/

/** What holds on both processors. */
function testBothProcessors(getProject) {
  const pages = ['notes/a', 'notes/b', 'own/a', 'own/b']
  const stamps = (read) => pages.map((page) => /stamp:(\w+)/.exec(read(page))?.[1])

  test.each([
    ['docara.config.mjs', {'docara.config.mjs': 'export default {reuse: true}'}],
    ['src/pages/a.md', {}]
  ])('where no config lists tags, one info message at %s says why `!kbd` is text', (place, files) => {
    const project = getProject()
    replaceSite(project, 'export default {integrations: [docaraTags(), mdx()]}', {
      ...files,
      'src/pages/a.md': 'Press !kbd[Enter].',
      'src/pages/b.md': '!links[b]'
    })
    expect(mustBuild(project.folder).printed).toEqual([expect.stringMatching(`^${place}: .*four built-in.*allTags`)])
  })

  test('the nearest config counts, and one that comes or changes reaches cached pages', () => {
    const project = getProject()
    replaceSite(project, 'export default {integrations: [docaraTags(), mdx()]}', {
      'docara.config.mjs': otherConfig('root'),
      'src/pages/own/docara.config.mjs': otherConfig('own'),
      ...Object.fromEntries(
        ['notes/a.md', 'notes/b.mdx', 'pages/own/a.md', 'pages/own/b.mdx'].map((name) => [`src/${name}`, '!stamp'])
      )
    })
    const built = () => {
      expect(mustBuild(project.folder).printed).toEqual([])
      return stamps((page) => project.read(`dist/${page}/index.html`))
    }
    expect(built()).toEqual(['root', 'root', 'own', 'own'])
    for (const text of ['near', 'changed']) {
      project.write({'src/notes/docara.config.mjs': otherConfig(text)})
      expect(built()).toEqual([text, text, 'own', 'own'])
    }
  })

  test('the dev server follows each config', async () => {
    const project = getProject()
    const {expectServed} = await devServer(project.folder)
    await expectServed('/notes/a', 'stamp:changed')
    await expectServed('/own/b', 'stamp:own')
    project.write({'src/pages/own/docara.config.mjs': otherConfig('again')})
    await expectServed('/own/b', 'stamp:again')
    rmSync(join(project.folder, 'src/notes/docara.config.mjs'))
    await expectServed('/notes/a', 'stamp:root')
  })

  test('parts work in Markdown and MDX, and an edit to one reaches cached pages', () => {
    const project = getProject()
    const page = `---\nproduct: Kettle\n---\n${reusingPage}`
    const jsx = '!include /parts/jsx.mdx\n!include /parts/jsx.mdx'
    replaceSite(project, 'export default {integrations: [docaraTags(), mdx()]}', {
      ...configFiles,
      ...Object.fromEntries(['notes/a.md', 'pages/own/a.md', 'pages/own/b.mdx'].map((name) => [`src/${name}`, page])),
      'src/notes/b.mdx': `${page}\n${jsx}`,
      'parts/jsx.mdx': 'import Card from "../src/Card.astro"\n\n<Card title="!var[product]">It\'s {1 + 1}</Card>',
      'src/notes/faulty.md': '---\na: b\n---\n\n!include /parts/faulty.md\n\n<https://example.com/!var[edition]>',
      'src/notes/html.md': '<div>Plans !if edition=team Secret !else for all !endif</div>',
      'parts/faulty.md': '\n!var[absent]'
    })
    for (const text of ['first', 'second']) {
      project.write(partFiles(text))
      const {printed} = mustBuild(project.folder)
      expect(printed).toEqual([
        expect.stringMatching(/^parts\/faulty.md:2:1: .*\(included from src\/notes\/faulty.md:5\)/)
      ])
      for (const name of pages) {
        expectReused(project.read(`dist/${name}/index.html`), text)
        expect(project.read(`dist/${name}/index.html`)).toMatch(
          /id="shared-kettle".*src="\/_astro\/dot.*astro-code.*A note/s
        )
      }
    }
    expect(project.read('dist/notes/b/index.html').match(/<section data-card="Kettle">It’s 2</g)).toHaveLength(2)
    expect(project.read('dist/notes/faulty/index.html')).toContain('href="https://example.com/cloud"')
    expect(project.read('dist/notes/html/index.html')).toContain('<div>Plans for all</div>')
  })

  test('the dev server follows a part, and a file that appears', async () => {
    const project = getProject()
    const {expectServed, output} = await devServer(project.folder)
    for (const name of pages) await expectServed(`/${name}`, 'part:second')
    project.write(partFiles('third'))
    for (const name of pages) await expectServed(`/${name}`, 'part:third')
    project.write({'parts/faulty.md': '!include later.md'})
    await expect.poll(output, {timeout: 60_000}).toContain('there is no file')
    project.write({'parts/later.md': 'part:late'})
    await expectServed('/notes/faulty', 'part:late')
  })
}

describe('with Astro alone', () => {
  let project
  beforeAll(() => {
    project = packedProject('astro', {example: 'examples/astro'})
  })

  test('the example builds: pages and collections, in Markdown and MDX, with the stylesheet', async () => {
    expect(readdirSync(join(project.folder, 'node_modules/@astrojs'))).not.toContain('markdown-remark')
    expect(mustBuild(project.folder, '--force').printed).toEqual([])

    expect(project.read('dist/index.html')).toMatch(
      /data-kind="tip".*class="docara-tab".*class="astro-code.*class="files"/s
    )
    expect(project.read('dist/jsx/index.html')).toMatch(/Braces \{like\} these stay text<\/p>.*<b>42<\/b>/s)
    expect(project.read('dist/notes/markdown/index.html')).toContain('<summary>What is inside?</summary><p>A <strong>')
    expect(project.read('dist/notes/markdown/index.html')).toContain('<em>Since Astro 5.</em>')
    expect(project.read('dist/notes/mdx/index.html')).toContain('<p>The sum is 3.</p><figcaption>')
    if (!chromiumPath) return

    const {page, errors} = await openPage(await serve(join(project.folder, 'dist')))
    expect(await page.getByText('pnpm build').isVisible()).toBe(false)
    await page.locator('.docara-tab-label', {hasText: 'pnpm'}).click()
    expect(await page.getByText('pnpm build').isVisible()).toBe(true)
    expect(errors).toEqual([])
  })

  test('Sätteri’s plugins and features stay, and each build prints each warning once', () => {
    replaceSite(
      project,
      `import {satteri} from '@astrojs/markdown-satteri'
      const upper = {name: 'upper', text: (node) => ({type: 'text', value: node.value.toUpperCase()})}
      const mark = {name: 'mark', element: {filter: ['p'], visit: (node, ctx) => ctx.setProperty(node, 'lang', 'x')}}
      const processor = satteri({mdastPlugins: [upper], hastPlugins: [mark], features: {superscript: true}})
      export default {markdown: {processor}, integrations: [mdx(), docaraTags()]}`,
      {
        ...faulty,
        'src/pages/c.md': '!links\na^b^\n!endlinks\n\n!callout\n',
        'src/pages/d.mdx': '!links\na^b^\n!endlinks'
      }
    )
    expect(mustBuild(project.folder).places).toEqual(faults)
    for (const name of ['c', 'd']) {
      expect(project.read(`dist/${name}/index.html`)).toContain(
        '<div class="links"><p lang="x">A<sup>B</sup></p></div>'
      )
    }
    // With no config, the default tags are the built-in ones.
    expect(project.read('dist/c/index.html')).toContain('!CALLOUT')

    project.write({'src/notes/near.md': 'Mended'})
    expect(mustBuild(project.folder).places).toEqual(faults.filter((fault) => !fault.includes('near')))
  })

  test.each([
    ['the config', 'docaraTags()'],
    ['the option', 'docaraTags({tags: [tag]})']
  ])('a change to what a tag from %s imports reaches cached pages', (_, call) => {
    const config = `import tag from './tags/a.js'\nexport default {integrations: [${call}]}`
    replaceSite(project, config, {
      'docara.config.ts': "import tag from './tags/a.js'\nexport default {tags: [tag]}",
      'tags/a.js': "import {word} from './word.js'\nexport default {type: 'a', renderer: () => word()}",
      'tags/word.js': "export const word = () => 'first'",
      'src/notes/a.md': '!a[]'
    })
    mustBuild(project.folder)
    expect(mustBuild(project.folder).output).not.toContain('Clearing content store')
    project.write({'tags/word.js': "export const word = () => 'second'"})
    mustBuild(project.folder)
    expect(project.read('dist/notes/a/index.html')).toContain('second')
  })

  test('a failing renderer and a broken config stop the build, with file and line', () => {
    replaceSite(project, 'export default {integrations: [docaraTags()]}', {
      'docara.config.ts': "export default {tags: [{type: 'a', renderer() { throw new Error('boom') }}]}",
      'src/notes/b.md': '---\na: b\n---\n!a[]'
    })
    const failure = (text) => ({status: 1, output: expect.stringContaining(text)})
    expect(build(project.folder)).toMatchObject(failure('src/notes/b.md:4:1: The `renderer` of `!a` failed: boom'))
    project.write({'docara.config.ts': '\nexport default {a b}'})
    expect(build(project.folder)).toMatchObject(failure('docara.config.ts:2: Expected'))
  })

  test('`htmlTag` names a component in MDX, and Markdown is told that it cannot', () => {
    replaceSite(project, 'export default {integrations: [docaraTags(), mdx({optimize: true})]}', cards)
    expect(mustBuild(project.folder).places).toEqual(['src/pages/plain.md:1 unmapped-component'])
    for (const name of ['imports', 'notes/passed'])
      expect(project.read(`dist/${name}/index.html`)).toMatch(renderedCard)
  })

  testBothProcessors(() => project)

  test('an MDX pipeline of its own is reported', () => {
    replaceSite(project, 'export default {integrations: [docaraTags(), mdx({extendMarkdownConfig: false})]}', {
      'src/pages/a.mdx': '---\na: b\n---\n!links\na\n!endlinks',
      'src/pages/b.mdx': '---\ntitle: a !links[b]\n---\n```\n!links\n```'
    })
    expect(mustBuild(project.folder).places).toEqual(['src/pages/a.mdx:4 unseen-page'])
  })
})

describe('with @astrojs/markdown-remark', () => {
  let project
  beforeAll(() => {
    const dependencies = {'@astrojs/markdown-remark': '^7.3.10'}
    project = packedProject('astro-unified', {example: 'examples/astro', dependencies})
  })

  test('the site’s Markdown settings stay, and warnings name the line in the file', () => {
    replaceSite(
      project,
      `import {unified} from '@astrojs/markdown-remark'
      const own = () => (tree) => void tree.children.unshift({type: 'text', value: 'own plugin'})
      const remarkRehype = {handlers: {thematicBreak: () => ({type: 'text', value: 'own handler'})}}
      const processor = unified({remarkPlugins: [own], remarkRehype, smartypants: false})
      export default {markdown: {processor}, integrations: [mdx(), docaraTags()]}`,
      faulty
    )
    expect(mustBuild(project.folder).places).toEqual(faults)
    expect(project.read('dist/a/index.html')).toMatch(
      /own plugin\s*<p>"a"<\/p>\s*<div class="links"><p>b<\/p>own handler<\/div>/
    )
  })

  test('renderers run beside `remarkRehype` in `mdx()` and handlers in `markdown`', () => {
    const page = '!a\nb[^1]\n!enda\n\n***\n\n[^1]: c'
    replaceSite(
      project,
      `const renderer = (node, {renderNodes}) => renderNodes(node.children).map((child) => ({...child, tagName: 'address'}))
      export default {
        markdown: {remarkRehype: {handlers: {thematicBreak: () => ({type: 'text', value: 'own handler'})}}},
        integrations: [docaraTags({tags: [{type: 'a', renderer}]}), mdx({remarkRehype: {footnoteLabel: 'Notes'}})]
      }`,
      {'src/pages/a.md': page, 'src/pages/b.mdx': page}
    )
    mustBuild(project.folder)
    expect(project.read('dist/a/index.html')).toMatch(/<address>b.*own handler/s)
    expect(project.read('dist/b/index.html')).toMatch(/<address>b.*>Notes</s)
  })

  test.each([
    ['', 'unified'],
    ["{processor: 'satteri'}", 'satteri']
  ])('docaraTags(%s) leaves an untouched site on %s', (options, name) => {
    const probe =
      "{name: 'p', hooks: {'astro:config:done': ({config}) => console.log('on', config.markdown.processor.name)}}"
    replaceSite(project, `export default {integrations: [docaraTags(${options}), ${probe}]}`, {
      'src/pages/a.md': '!rtags[a]'
    })
    expect(mustBuild(project.folder).output).toContain(`on ${name}`)
    expect(project.read('dist/a/index.html')).not.toContain('!rtags')
  })

  test('a component that the page imports is used, and the author is told of others', () => {
    replaceSite(project, 'export default {integrations: [docaraTags(), mdx()]}', cards)
    const {places, printed} = mustBuild(project.folder)
    expect(places).toEqual(['src/notes/passed.mdx:1 unmapped-component', 'src/pages/plain.md:1 unmapped-component'])
    expect(printed[0]).toContain('components={{card: Card}}')
    expect(project.read('dist/imports/index.html')).toMatch(renderedCard)
  })

  testBothProcessors(() => project)

  test('a processor from a later integration gets the tags', () => {
    const later = `{name: 'p', hooks: {'astro:config:setup': ({updateConfig}) => void updateConfig({markdown: {processor: satteri()}})}}`
    replaceSite(
      project,
      `import {satteri} from '@astrojs/markdown-satteri'\nexport default {integrations: [mdx(), docaraTags(), ${later}]}`,
      {'src/pages/a.md': '!links\n!endlinks', 'src/pages/b.mdx': '!links\n!endlinks'}
    )
    mustBuild(project.folder)
    for (const name of ['a', 'b']) expect(project.read(`dist/${name}/index.html`)).toContain('<div class="links">')
  })
})

describe('set-up', () => {
  function setUp(processor, options?) {
    const integration = docaraTags(options)
    const updates = []
    const config = {root: pathToFileURL(`${tempFolder()}/`), integrations: [integration], markdown: {processor}}
    integration.hooks['astro:config:setup']({config, injectScript() {}, updateConfig: (update) => updates.push(update)})
    return updates
  }

  test('uses the old keys where there is no processor, as in Astro 5', () => {
    const [{markdown}] = setUp(undefined)
    expect(markdown.remarkPlugins).toHaveLength(2)
    expect(Object.keys(markdown.remarkRehype.handlers)).toEqual(['customTag', 'customTagInline'])
  })

  test('stops where the pipeline has no place for the handlers', () => {
    const [{markdown}] = setUp(undefined)
    expect(() => unified().use(markdown.remarkPlugins).freeze()).toThrow('finds no remark-rehype')
  })

  test.each([
    ['another processor', 'other', {}, 'the `other` Markdown processor'],
    ['a choice that the site contradicts', 'unified', {processor: 'satteri'}, 'has put the site on unified'],
    ['a Sätteri of another shape', 'satteri', {}, 'This version of Sätteri'],
    ['a unified of another shape', 'unified', {}, 'takes no plugins'],
    ['an unknown choice', 'satteri', {processor: 'unified'}, 'Invalid `processor`']
  ])('stops with %s', (_, name, options, advice) => {
    expect(() => setUp({name, options: {}}, options)).toThrow(advice)
  })
})

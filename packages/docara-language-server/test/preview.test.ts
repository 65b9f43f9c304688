import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {createMarkdownIt, openPreview, withTag} from './preview'

const reuse = {'docara.config.mjs': "export default {reuse: true, variables: {version: '2.1', odd: '*a*'}}"}

test('a page without tags is left alone', () => {
  const text = 'Hi !there[^1]\n\n```\n!callout\n```\n\n- [ ] a\n\n[^1]: note\n'
  expect(openPreview().render(text)).toBe(createMarkdownIt().render(text))
})

test('markdown-it renders the Markdown in and around tags, on its lines', () => {
  const html = openPreview().render('One\r\n\r\n!callout\r\n$a*b*c$\r\n\r\n```js\r\nx\r\n```\r\n!endcallout\r\n\r\nTwo')
  expect(html).toMatch(/class="docara-callout[^>]*data-line="2"/)
  expect(html).toContain('<p data-line="3"><math>a*b*c</math></p>')
  expect(html).toContain('<code data-line="5" class="language-js">[js]x\n</code>')
  expect(html).toContain('<p data-line="10">Two</p>')
})

test('other syntax works beside an inline tag', () => {
  expect(openPreview().render('$a*b*$ and !badge[New] *too*')).toMatch(
    /<math>a\*b\*<\/math> and <span[^>]*>New<\/span> <em>too<\/em>/
  )
})

test('a tag in a quote in a list loses their margin', () => {
  const html = openPreview().render('- > !callout\n  > a\n  > b\n  >\n  > - c\n  >   - d\n  > !endcallout\n- e')
  expect(html).toContain('<p data-line="1">a\nb</p>')
  expect(html).toMatch(/>c\n<ul[^>]*>\n<li data-line="5">d/)
  expect(html.match(/<blockquote/g)).toHaveLength(1)
})

test('link definitions and footnotes serve the whole page', () => {
  const html = openPreview().render('[a] x[^n]\n\n!callout\n[b]\n\n[a]: /one\n!endcallout\n\n[B]: /two\n\n[^n]: Note')
  expect(html).toContain('<a href="/one">a</a>')
  expect(html).toContain('<a href="/two">b</a>')
  expect(html).toMatch(/data-footnotes[\s\S]*Note/)
})

test('what a tab may hide has no line to scroll to', () => {
  const html = openPreview().render('!tabs\n!tab A\nOne\n!endtab\n!endtabs')
  expect(html).toContain('<p>One</p>')
  expect(html.match(/data-line="\d+"/g)).toEqual(['data-line="0"'])
})

test('parts, snippets and variables are filled in', () => {
  const part = '# Part\n\n![i](i.png) $x$\n\nPlain'
  const preview = openPreview({...reuse, 'parts/a.md': part, 'a.js': 'go()'})
  const html = preview.render('!include parts/a.md shift=1\n\n!snippet a.js\n\n[!var[odd]](/v!var[version])')
  expect(html).toMatch(/<h2>\s*Part<\/h2>/)
  expect(html).toContain('<img src="./parts/i.png" alt="i"> <math>x</math>')
  expect(html).toContain('<p>Plain</p>')
  expect(html).toContain('[js]go()')
  expect(html).toContain('<a href="/v2.1">*a*</a>')
})

test('a missing part shows its message, and shows once it is there', async () => {
  const preview = openPreview(reuse)
  const text = '!include a.md\n\n!badge[After]'
  expect(preview.render(text)).toMatch(/docara-preview-error[^>]*>!include a\.md: [\s\S]*>After</)
  await preview.change('a.md', 'Here')
  expect(preview.render(text)).toContain('<p>Here</p>')
})

test.each(['renderer', 'expand', 'attrsFilter'])('a tag whose %s throws shows that, and loses no text', (hook) => {
  const preview = openPreview(withTag(`{type: 'boom', ${hook}() { throw new Error('no <luck>') }}`))
  expect(preview.render('!boom\nBody\n!endboom\n\nAfter')).toMatch(/no &(lt|#x3C);luck[\s\S]*Body[\s\S]*After/)
})

test('a hook that waits shows after a refresh', async () => {
  const preview = openPreview(withTag("{type: 'late', expand: async () => ({type: 'text', value: 'Arrived'})}"))
  expect(await preview.settled('!late\n!endlate')).toContain('Arrived')
})

test('a changed config is loaded again, and a broken one leaves the last good tags', async () => {
  const preview = openPreview(withTag("{type: 'plan', htmlTag: 'aside'}"))
  const text = '!plan\nA\n!endplan'
  expect(preview.render(text)).toContain('<aside')
  await preview.change('docara.config.mjs', "export default {tags: [{type: 'plan', htmlTag: 'section'}]}")
  expect(preview.render(text)).toContain('<section')
  await preview.change('docara.config.mjs', "throw new Error('broken')\nexport default {}")
  expect(preview.render(text)).toMatch(/docara-preview-error.*broken[\s\S]*<section/)
})

test('a config that waits serves after a refresh', async () => {
  const preview = openPreview({
    'docara.config.mjs': "export default async () => ({reuse: true, variables: {a: 'Late'}})"
  })
  expect(await preview.settled('!var[a]')).toContain('Late')
})

test('a config that never ends gives way to its next version', async () => {
  const preview = openPreview({'docara.config.mjs': 'export default () => new Promise(() => {})'})
  preview.render('!plan\n!endplan')
  await preview.change('docara.config.mjs', "export default {tags: [{type: 'plan', htmlTag: 'aside'}]}")
  expect(preview.render('!plan\n!endplan')).toContain('<aside')
})

test('outside the trusted folders, no config is run and no part is read', () => {
  const config = "import fs from 'node:fs'\nfs.writeFileSync(__dirname + '/ran', '')\nexport default {reuse: true}"
  const files = {'docara.config.mjs': config, 'a.md': 'Part'}
  const text = '!include a.md\n\n!badge[New]'
  const previews = [() => [], (folder) => [join(folder, 'other')]].map((trusted) => openPreview(files, {trusted}))
  for (const preview of previews) expect(preview.render(text)).toMatch(/>!include a\.md<[\s\S]*docara-badge/)
  const trusting = openPreview(files)
  trusting.render(text)
  expect([...previews, trusting].map(({folder}) => existsSync(join(folder, 'ran')))).toEqual([false, false, true])
})

test('a marker in math is none where the config has remark-math', () => {
  const math = JSON.stringify(createRequire(import.meta.url).resolve('remark-math'))
  const {render} = openPreview({
    'docara.config.mjs': `import math from ${math}\nexport default {remarkPlugins: [math]}`
  })
  expect(render('!kbd[a] $b !kbd[c]$')).toMatch(/<kbd.*<math>b !kbd\[c]<\/math>/)
})

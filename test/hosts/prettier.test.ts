import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {allTags} from 'remark-docara-tags/tags'
import {beforeAll, describe, expect, test} from 'vitest'
import {meaning} from '../prettier/support'
import {fromRoot, run} from '../support/files'
import {parse, tagNodes} from '../support/pipeline'
import {packedProject} from './packed'

const settings = `
{
  "plugins": ["remark-docara-tags/prettier"]
}
`
const config = `
import {defineConfig} from 'remark-docara-tags/config'
import {allTags} from 'remark-docara-tags/tags'

export default defineConfig({tags: [{type: 'poem', isContainer: false}, ...allTags]})
`
const page = `!callout tip Mind the *stars*
* Press !kbd[Ctrl+*] and then write \\!callout or !video for __more__.
  !poem
  *  as   is
  !endpoem

|a|b|
|-|-|
|!badge[*]|c|
!endcallout
`
const wrapped = `!callout tip Mind the *stars*
- Press !kbd[Ctrl+*] and
  then write \\!callout
  or !video for **more**.
  !poem
  *  as   is
  !endpoem

| a         | b   |
| --------- | --- |
| !badge[*] | c   |
!endcallout
`
const manual = fromRoot('../shared/corpus/docara-manual')

const [range, rootRange] = ['packages/remark-docara-tags/package.json', 'package.json'].map(
  (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8')).peerDependencies.prettier
)
const oldest = /^\^(3\.\d+\.\d+)$/.exec(range)?.[1]

test('the plugin and the root ask for the same Prettier, from a version that is tested here', () => {
  expect([range, rootRange]).toEqual([`^${oldest}`, `^${oldest}`])
})

// Prettier changed its Markdown parser in 3.9.
describe.each([oldest, '3.8', '3'])('the command of Prettier %s', (version) => {
  let project
  const prettier = (...args) =>
    run(process.execPath, ['node_modules/prettier/bin/prettier.cjs', ...args], project.folder)

  beforeAll(() => {
    const files = {'.prettierrc': settings, 'own/docara.config.ts': config, 'own/a.md': page, 'own/a.mdx': page}
    project = packedProject(`prettier-${version}`, {dependencies: {prettier: version}, files})
  })

  test('formats .md and .mdx with the project’s tags', () => {
    const args = ['own/a.*', '--prose-wrap', 'always', '--print-width', '25']
    expect(prettier('--check', ...args).status).toBe(1)
    expect(prettier('--write', ...args)).toMatchObject({status: 0, stderr: ''})
    expect([project.read('own/a.md'), project.read('own/a.mdx')]).toEqual([wrapped, wrapped])
    expect(prettier('--check', ...args)).toMatchObject({status: 0, stderr: ''})
  })

  test('names a broken config, and leaves the page', () => {
    project.write({'broken/docara.config.ts': 'export default {tags: [nothing]}', 'broken/a.md': page})
    const {status, stderr} = prettier('--write', 'broken/a.md')
    expect(status).toBe(2)
    expect(stderr).toMatch(/docara\.config\.ts:1: .*nothing/)
    expect(project.read('broken/a.md')).toBe(page)
  })

  test.skipIf(!existsSync(manual)).each(version === '3' ? ['preserve', 'always', 'never'] : ['always'])(
    'keeps the HTML of Docara’s manual, with proseWrap: %s',
    (proseWrap) => {
      const names = readdirSync(manual, {recursive: true}).filter((name) => name.endsWith('.md'))
      const args = ['--prose-wrap', proseWrap, '--embedded-language-formatting', 'off']
      for (const folder of ['with', 'without']) cpSync(manual, join(project.folder, folder), {recursive: true})
      expect(prettier('--write', 'with/**/*.md', ...args)).toMatchObject({status: 0, stderr: ''})
      expect(prettier('--write', 'without/**/*.md', '--no-config', ...args).status).toBe(0)

      const source = (name) => readFileSync(join(manual, name), 'utf8')
      // Before 3.9, Prettier writes `***a***` as `**_a_**` on any page.
      const swap = (text) => (version === '3' ? text : text.replaceAll('<em {}><strong {}>', '<strong {}><em {}>'))
      const html = (page) => swap(meaning(page, {tags: allTags}))
      const withTags = names.filter((name) => tagNodes(parse(source(name), {tags: allTags})).length > 0)
      expect(withTags).not.toHaveLength(0)
      for (const name of names) {
        const result = project.read(`with/${name}`)
        if (withTags.includes(name)) {
          expect(html(result), name).toBe(html(source(name)))
        } else expect(result, name).toBe(project.read(`without/${name}`))
      }
      expect(prettier('--check', ...withTags.map((name) => `with/${name}`), ...args).status).toBe(0)
    },
    300_000
  )
})

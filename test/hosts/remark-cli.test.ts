import {mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {builtinTags} from 'remark-docara-tags'
import {expect, test} from 'vitest'
import {fromRoot, run, tempFolder} from '../support/files'
import {html} from '../support/pipeline'

function project(files) {
  const folder = tempFolder(files)
  mkdirSync(join(folder, 'node_modules'))
  for (const name of ['remark-docara-tags', 'remark-frontmatter', 'remark-gfm']) {
    symlinkSync(fromRoot('test/node_modules', name), join(folder, 'node_modules', name))
  }
  return {
    remark: (command) =>
      run(
        process.execPath,
        [fromRoot('test/node_modules/remark-cli/cli.js'), ...command.split(' ').slice(1), '--no-color'],
        folder
      ),
    read: (name) => readFileSync(join(folder, name), 'utf8')
  }
}

const lint = 'remark . --use remark-docara-tags --frail'

test('`--frail` fails on a warning and passes a clean page', () => {
  const failed = project({'a.md': 'a\n\n!links\nb\n'}).remark(lint)
  expect(failed.status).toBe(1)
  expect(failed.stderr).toMatch(/a\.md\n3:1-3:7 +warning +`!links` is not closed.* unclosed-tag +remark-docara-tags/)
  expect(project({'a.md': '!links\nb\n!endlinks\n'}).remark(lint).status).toBe(0)
})

test('`--output` formats a page without changing its HTML, once', () => {
  const page =
    '!example   .a\n+ _b_\n+ c\n!endexample\n!folders\n- a_b (*)\n   -- *c*\n!endfolders\n\\!links\n!rtags[a b]\n'
  const {remark, read} = project({'a.md': page})
  remark('remark . --use remark-docara-tags --output')
  const formatted = read('a.md')
  expect(formatted).toContain('!example   .a\n* *b*\n* c\n!endexample\n')
  expect(html(formatted, {tags: builtinTags})).toBe(html(page, {tags: builtinTags}))
  remark('remark . --use remark-docara-tags --output')
  expect(read('a.md')).toBe(formatted)
})

test('a config file brings a project’s own tags', () => {
  const config = `
import remarkDocaraTags, {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'

export default {
  plugins: ['remark-frontmatter', 'remark-gfm', [remarkDocaraTags, {tags: [...builtinTags, ...readyMadeTags]}]]
}
`
  const page = '---\ntitle: a\n---\n\n!callout tip\n| a |\n| - |\n| b |\n!endcallout\n'
  const {remark, read} = project({'.remarkrc.mjs': config, 'a.md': page})
  expect(remark('remark . --frail --output').status).toBe(0)
  expect(read('a.md')).toBe(page)
})

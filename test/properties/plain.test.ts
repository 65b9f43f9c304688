import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import {loadConfig} from 'remark-docara-tags/config'
import reuse from 'remark-docara-tags/reuse'
import {allTags} from 'remark-docara-tags/tags'
import remarkFrontmatter from 'remark-frontmatter'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {losslessness} from '../plain/support'
import {fromRoot, tempFolder, writeFiles} from '../support/files'
import {editions, projectFiles, variables} from './editions'
import {pick, runs} from './pages'

const marker =
  /^[\s>]*!(?:end)?(?:callout|details|tabs?|cards?|figure|steps|example|folders|if|include)\b|!(?:kbd|badge|var)\[/m
const inline = pick(
  ...[
    '§',
    '§',
    '*§*',
    '__§__',
    '`§`',
    '[§](/§)',
    '![](§.png)',
    '[§][d]',
    '§[^n]',
    '<b>§</b>',
    '\\*',
    '[',
    ']',
    '*',
    '#',
    '-',
    '1.'
  ],
  ...[
    '!kbd[§]',
    '!badge[§ *§*]',
    '!badge § *§* !endbadge',
    '!card title=§ href=/§ § !endcard',
    '!callout § !endcallout'
  ]
)
const line = fc.array(inline, {minLength: 1, maxLength: 4}).map((parts) => `§ ${parts.join(' ')}`)
const title = pick('', ' §', ' § `§`', ' *§* <§> [§](§)', ' title="1. §"', '\n!title § [§](/§) !endtitle')
const indented = (text, first, later = first) => first + text.replaceAll('\n', `\n${later}`)
const {blocks} = fc.letrec((tie) => {
  const inTag = (name, attributes = '') =>
    fc.tuple(title, tie('blocks')).map(([words, body]) => `!${name}${attributes}${words}\n${body}\n!end${name}`)
  const group = (name, member) =>
    fc.array(member, {minLength: 1, maxLength: 2}).map((all) => `!${name}\n${all.join('\n')}\n!end${name}`)
  const leaf = pick(
    '~~~js title=§\n§\n~~~',
    '!folders §\n- §\n  -- §\n!endfolders',
    '!video src=/§.mp4 §',
    '!rtags\n§ §\n!endrtags',
    '<div>§</div>\n',
    '!kbd[§]',
    ...['callout', 'details', 'figure', 'card', 'badge', 'steps', 'tabs', 'cards', 'example'].map(
      (name) => `!${name}[§]`
    )
  )
  return {
    block: fc.oneof(
      {maxDepth: 3},
      line,
      leaf,
      line.map((text) => `## ${text}`),
      line.map((text) => `\n| § |\n| - |\n| ${text} |\n`),
      ...['callout', 'callout', 'details', 'figure'].map((name) => inTag(name)),
      group('tabs', fc.oneof(inTag('tab'), pick('```sh [§]\n§\n```'))),
      group('cards', fc.oneof(inTag('card'), inTag('card', ' href=/§'))),
      tie('blocks').map((body) => `!steps\n${indented(body, '1. ', '   ')}\n!endsteps`),
      tie('blocks').map((body) => indented(body, '> ')),
      tie('blocks').map((body) => indented(body, '- ', '  '))
    ),
    blocks: fc
      .tuple(fc.array(tie('block'), {minLength: 1, maxLength: 3}), pick('\n', '\n\n'))
      .map(([all, gap]) => all.join(gap))
  }
})

test('plain Markdown has each word, link and image of the HTML, and no marker', () => {
  const check = losslessness(allTags, {word: /w\d+w/g})
  fc.assert(
    fc.property(blocks, (text) => {
      let count = 0
      const page = `${text}\n\n!details\n[d]: /§\n\n[^n]: §\n!enddetails`.replaceAll('§', () => `w${count++}w`)
      expect(check(() => page)).not.toMatch(marker)
    }),
    runs
  )
})

test('that holds with parts and conditions, whose hidden words are absent', async () => {
  const root = tempFolder(projectFiles)
  const check = losslessness((await loadConfig(root)).tags, {before: [remarkFrontmatter, [reuse, {root, variables}]]})
  fc.assert(
    fc.property(editions(), ({files}) => {
      writeFiles(root, files)
      const markdown = check(() => new VFile({path: join(root, 'page.md'), value: files['page.md']}))
      expect(markdown).not.toMatch(marker)
      expect(markdown).not.toMatch(/hid\d+den/i)
    }),
    {...runs, endOnFailure: true}
  )
})

const corpus = fromRoot('../shared/corpus/docara-manual')
test.skipIf(!existsSync(corpus))('and on Docara’s manual', () => {
  const check = losslessness(allTags)
  const names = readdirSync(corpus, {recursive: true, encoding: 'utf8'}).filter((name) => name.endsWith('.md'))
  expect(names.length).toBeGreaterThan(40)
  for (const name of names) check(() => readFileSync(join(corpus, name), 'utf8'))
})

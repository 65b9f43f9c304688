// Written against the release that the folder is named after. Each program returns JSON.
import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, relative} from 'node:path'
import {evaluate} from '@mdx-js/mdx'
import {h} from 'hastscript'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeStringify from 'rehype-stringify'
import remarkTags, {defineTag, docaraTagHandlers} from 'remark-docara-tags'
import auto from 'remark-docara-tags/auto'
import {loadConfig} from 'remark-docara-tags/config'
import remarkRender, {joinBlocks} from 'remark-docara-tags/render'
import remarkReuse from 'remark-docara-tags/reuse'
import {allTags, defaultTitles, withIcons, withKinds, withTitles} from 'remark-docara-tags/tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'

const nameOf = (path) => relative('.', path).replaceAll('\\', '/')
const names = (paths) => paths.map(nameOf).sort()

/** Our messages may be reworded, so only their rule and place are kept. */
const placeOf = ({ruleId, file, line, column}) => `${ruleId}@${file ? `${nameOf(file)}:` : ''}${line}:${column}`
const withReason = (message) => `${placeOf(message)} ${message.reason}`
const warningsOf = (file) => file.messages.filter(({fatal}) => fatal === false)
const resultOf = (file) => ({html: String(file), warnings: warningsOf(file).map(placeOf)})

const pipeline = (...plugins) => unified().use([remarkParse, ...plugins, remarkRehype, rehypeStringify])
const toHtml = (plugins, page) => resultOf(pipeline(...plugins).processSync(page))
const toMarkdown = (plugins) => unified().use([remarkParse, remarkFrontmatter, ...plugins, remarkStringify])
const at = (value) => ({path: 'docs/page.md', value})

export const render = (page, options) => toHtml([[remarkRender, options]], page)

/** Runs `program` in a folder with `files`, and gives it a way to write more. */
const inProject = (files, program) => async () => {
  const [root, cwd] = [realpathSync(mkdtempSync(join(tmpdir(), 'docara-release-'))), process.cwd()]
  const write = (changes) => {
    for (const [name, text] of Object.entries(changes)) {
      mkdirSync(dirname(join(root, name)), {recursive: true})
      writeFileSync(join(root, name), text)
    }
  }
  write(files)
  process.chdir(root)
  try {
    return await program(write)
  } finally {
    process.chdir(cwd)
    rmSync(root, {recursive: true})
  }
}

const parts = {
  'parts/install.md': `---
title: Left out
---
# Install !var[product]

See [the notes](./notes.md), ![a chart](img/chart.png), [the site][home] and this.[^own]

!card More href=./more.md
!include ./inner.md
!endcard

[^own]: The part's note.
`,
  'parts/inner.md': 'Inner !var[product] !var[version].\n',
  'parts/name.md': '*Kettle*\n',
  'parts/items.md': '- two\n- three\n',
  'parts/with space.md': 'Spaced.\n',
  'parts/faulty.md': 'One.\n\nTwo.\n\nA !var[verison] and **bold**.\n',
  'parts/outer.md': 'Outer.\n\n!include ./faulty.md\n',
  'parts/circle.md': 'Round.\n\n!include ./circle.md\n',
  'CHANGELOG.md': '# Changes\n\n## Unreleased\n\nNew.\n\n### Fixes\n\nSome.\n\n## Old {#first}\n\nGone.\n',
  'code/app.js': `import a from 'a'
function main() {
  // #region setup
  const port = 3000
  // #endregion
  listen(port)
  // #region setup
  const version = '!var[version]'
  // #endregion
}
`,
  'code/run.py': 'one()\ntwo()\nthree()\nfour()\n',
  'package.json': '{"version": "0.3.0"}',
  '.env': 'KEY=1\n',
  '.env.example': 'KEY=\n'
}
const variables = {version: '2.1', edition: 'cloud', beta: false, os: ['linux', 'mac'], markup: '*a* <b>'}
const reuse = [remarkGfm, remarkFrontmatter, [remarkReuse, {variables}]]
const reused = (page) => inProject(parts, () => toHtml([...reuse, remarkRender], at(page)))

const guide = `!include ../parts/inner.md product=Kettle

!snippet /code/run.py lines=2

!if edition=cloud
!callout tip Version !var[version]
Ask your admin.
!endcallout
!else
Make a key.
!endif
`

/** Another author's plugin, which reports each node of a type. */
const reporting = (method, test) => () => (tree, file) =>
  visit(tree, test, (node) => {
    file[method]('Too bold', node, 'other:bold')
  })

const release = defineTag({
  type: 'release',
  closeRegex: null,
  expand(_, page) {
    const {version} = JSON.parse(page.read('/package.json'))
    page.warn('Not stable')
    return page.parse(`## ${version} for !var[who]\n\n!badge[${page.variables.edition}]`, {variables: {who: 'you'}})
  }
})
const copy = defineTag({
  type: 'copy',
  closeRegex: null,
  expand: (_, page) => page.parse(page.read('/parts/faulty.md'))
})
const hooks = [
  {type: 'twice', expand: (node) => [...node.children, ...structuredClone(node.children)]},
  {type: 'gone', expand: () => []},
  {type: 'kept', htmlTag: 'aside', expand() {}},
  {type: 'year', expand: () => ({type: 'text', value: '2026'})},
  {type: 'tip', closeRegex: null, expand: (node, page) => page.parse(`!callout tip\n${node.attrs.text}\n!endcallout`)},
  {type: 'where', closeRegex: null, renderer: (_node, _children, page) => h('p', page.file.basename, page.variables.a)}
]
const hooked = '!twice\n*a*\n!endtwice\n\n!gone\nb\n!endgone\n\n!kept\nIn !year[].\n!endkept\n\n!tip text=**c**\n'
const later = {
  type: 'later',
  closeRegex: null,
  async expand(node, page) {
    await new Promise((resolve) => setTimeout(resolve, Number(node.attrs.ms)))
    return page.parse(`After ${node.attrs.ms}, in !year[].`)
  }
}

const project = {
  ...parts,
  'docara.config.ts': `import {defineConfig} from 'remark-docara-tags/config'
    import {allTags, withKinds} from 'remark-docara-tags/tags'
    import {version} from './version.js'
    export default defineConfig({
      reuse: true,
      variables: {version, edition: 'cloud'},
      tags: [{type: 'note'}, {type: 'note', htmlTag: 'b'}, ...withKinds(allTags, {success: 'Success'})]
    })`,
  'version.ts': "export const version: string = '3.0'"
}
const asyncProject = {
  ...parts,
  'docs/docara.config.mjs': `import {allTags} from 'remark-docara-tags/tags'
    const version = await Promise.resolve('4.0')
    const later = {type: 'later', closeRegex: null, expand: async (node, page) => page.parse('Later !var[version].')}
    export default async () => ({reuse: {root: '..'}, variables: {version, edition: 'own'}, tags: [later, ...allTags]})`
}

const line = {
  prefix: 'line',
  width: 24,
  height: 24,
  icons: {dash: {body: '<path stroke="currentColor" d="M4 12h16"/>'}, wide: {body: '<path d="M0 8h32"/>', width: 32}},
  aliases: {minus: {parent: 'dash'}}
}
const solid = {prefix: 'solid', icons: {dot: {body: '<circle cx="8" cy="8" r="4"/>'}}}

export const programs = {
  lists: () => [allTags.map(({type}) => type), defaultTitles],

  include: reused('!include /parts/install.md shift=1 product=Kettle\n\nMine.[^own]\n\n[^own]: Mine.\n\n[home]: /home'),
  includeSection: reused('!include /CHANGELOG.md#unreleased shift=1\n\n!include ../CHANGELOG.md#first'),
  includeInside: reused(
    'Use !include[/parts/name.md].\n\n- one\n!include /parts/items.md\n\n> !include "/parts/with space.md"'
  ),
  snippet: reused(`!snippet /code/app.js#setup

!snippet /code/app.js#setup vars lines=2

!snippet ../code/run.py lines=1,3- lang=python meta="{2}"

!snippet /.env.example

!tabs
!snippet /code/run.py lines=1 title=run.py
!snippet /code/app.js lines=1
!endtabs`),
  variables: reused(`---
release: {name: Tea}
edition: team
---
# !var[release.name] [!var[version]](https://example.com/v!var[version]/)

!var[edition], !var[markup], \\!var[version], \`!var[version]\` and !var[unknown].

!card For !var[edition] href=/v!var[version]
!endcard

\`\`\`sh vars
install kettle@!var[version]
\`\`\`

\`\`\`sh
install kettle@!var[version]
\`\`\``),
  conditions: reused(`!if edition=cloud,team not beta
Shown.
!else
!include /missing.md
!endif

Sign in !if edition=cloud beta=true with Google !else with a password !endif.

!if not unknown
Hidden.
!endif

!tabs
!if os=linux
!tab Linux
a
!endtab
!endif
!if os=windows
!tab Windows
b
!endtab
!endif
!endtabs

1. One
!if version
2. Two
!endif
3. Three`),
  reuseRoot: inProject(parts, () =>
    toHtml([[remarkReuse, {root: 'parts'}], remarkRender], {path: 'parts/a.md', value: '!include /name.md'})
  ),
  reuseWithMainEntry: inProject(parts, () => {
    const options = {tags: allTags, expand: true}
    const toHast = [remarkRehype, {handlers: docaraTagHandlers(options)}]
    const processor = unified().use([remarkParse, ...reuse, [remarkTags, options], toHast, rehypeStringify])
    return resultOf(processor.processSync(at(guide)))
  }),
  reuseInMdx: inProject({'part.mdx': 'export const n = 2\n\n<b>{n + 1}</b> of !var[version]\n'}, async () => {
    const remarkPlugins = [[remarkReuse, {variables}], remarkRender]
    const {default: Page} = await evaluate({path: 'a.mdx', value: '!include ./part.mdx'}, {...runtime, remarkPlugins})
    return {html: renderToStaticMarkup(runtime.jsx(Page, {}))}
  }),
  reuseErrors: inProject(parts, () =>
    Promise.all(
      [
        '!include /parts/instal.md',
        '!include /CHANGELOG.md#none',
        '!include /parts/circle.md',
        '!include ../../outside.md',
        '!snippet /code/app.js#none',
        '!snippet /code/run.py lines=9',
        '!snippet /.env'
      ].map((marker) =>
        pipeline(...reuse, remarkRender)
          .process(at(`Text.\n\n${marker}`))
          .then(String, (error) => [error.fatal, placeOf(error)])
      )
    )
  ),

  partMessage: inProject(parts, () => {
    const [message] = pipeline(...reuse, remarkRender).processSync(at('A.\n\n!include /parts/outer.md')).messages
    return [placeOf(message), message.source, message.reason.slice(message.reason.indexOf('(included'))]
  }),
  otherPluginWarns: inProject(parts, () => {
    const processor = pipeline(...reuse, remarkRender, reporting('message', 'strong'))
    const {messages} = processor
      .use(reporting('info', {tagName: 'strong'}))
      .processSync(at('**A**\n\n!include /parts/outer.md'))
    return messages.filter(({source}) => source === 'other').map(withReason)
  }),
  otherPluginFails: inProject(parts, () =>
    pipeline(...reuse, remarkRender, reporting('fail', 'strong'))
      .process(at('A.\n\n!include /parts/faulty.md'))
      .then(String, (error) => [error.fatal, withReason(error)])
  ),

  expand: () => render(hooked, {tags: [...hooks, ...allTags]}),
  expandAsync: async () =>
    resultOf(await pipeline([remarkRender, {tags: [later, ...hooks]}]).process('!later ms=5\n\n!later ms=0')),
  expandInMainEntry: () =>
    [false, true].map((expand) =>
      String(toMarkdown([[remarkTags, {tags: [...hooks, ...allTags], expand}]]).processSync(hooked))
    ),
  expandReads: inProject(parts, () =>
    toHtml([...reuse, [remarkRender, {tags: [release, copy, ...allTags]}]], at('!release\n\n!copy'))
  ),
  rendererGetsPage: () => render({...at('!where'), data: {matter: {a: ' of mine'}}}, {tags: hooks}),

  auto: inProject(project, () => toHtml([auto], at(`${guide}\n!callout success\nDone.\n!endcallout`))),
  autoSeesEdits: inProject(project, (write) => {
    const processor = pipeline(auto)
    const html = () => String(processor.processSync(at('!include /parts/name.md\n\n!var[version]')))
    const before = html()
    write({'parts/name.md': 'Teapot', 'version.ts': "export const version = '3.10'"})
    return [before, html()]
  }),
  autoWritesBack: inProject(project, () =>
    [{}, {expand: true}].map((options) => String(toMarkdown([[auto, options]]).processSync(at(guide))))
  ),
  autoWithAsyncConfig: inProject(asyncProject, async () =>
    resultOf(await pipeline(auto).process(at(`${guide}\n!later`)))
  ),
  autoWritesBackWithAsyncConfig: inProject(asyncProject, async () =>
    String(await toMarkdown([[auto, {expand: true}]]).process(at(`${guide}\n!later`)))
  ),
  autoWithReuseOff: inProject({...parts, 'docara.config.mjs': 'export default {}'}, () => toHtml([auto], at(guide))),

  config: inProject(project, async (write) => {
    const {file, config, tags, warnings, files, missing, hash, isCurrent} = await loadConfig('docs/page.md')
    const wasCurrent = isCurrent()
    write({'version.ts': "export const version = '3.10'"})
    return {
      file: nameOf(file),
      reuse: config.reuse,
      variables: config.variables,
      types: tags.map(({type}) => type),
      warnings: warnings.map(({ruleId, name, file, line}) => [ruleId, name, nameOf(file), line]),
      files: names(files),
      missesImport: names(missing).includes('version.js'),
      current: [wasCurrent, isCurrent(), hash === (await loadConfig('docs/page.md')).hash]
    }
  }),
  asyncConfig: inProject(asyncProject, async () => {
    const {file, config, tags} = await loadConfig('docs')
    return [nameOf(file), config.reuse, config.variables, tags[0].type]
  }),
  noConfig: inProject(parts, async () => {
    const {file, config, tags, files} = await loadConfig('docs', {stopAt: '.', defaultTags: [{type: 'note'}]})
    return {file, config, types: tags.map(({type}) => type), files}
  }),

  kinds: () =>
    render('!callout success\nIt is !badge[Live]{success}.\n!endcallout\n\n!callout\na\n!endcallout', {
      tags: withTitles(withKinds(allTags, {success: 'Erfolg'}), {note: 'Hinweis'})
    }),
  titles: () =>
    render('!details\na\n!enddetails\n\n!tabs\n!tab\nb\n!endtab\n```\nc\n```\n!endtabs', {
      tags: withTitles(allTags, {details: 'Mehr', tab: 'Reiter'})
    }),
  icons: () =>
    render(
      `!callout tip Ready icon=dash
!icon[solid:dot], !icon[minus], !icon[line:wide] and !icon[dsah].
!endcallout

!card A icon=dot
!endcard

!tabs
!tab B icon=line:dash
!endtab
!endtabs`,
      {tags: withIcons(allTags, line, solid)}
    ),
  joinBlocks: () => [
    joinBlocks(['Hello\n\n', '!callout\nOne\n\n', 'Two\n!endcallout\n\n', 'Bye']),
    joinBlocks(['```\n!callout\n```\n\n', '!details\nOpen\n\n', 'Still'], {streaming: true}),
    joinBlocks(['!callout\n\n', '!kept\n\n', '!endkept\n\n', 'Bye'], {tags: hooks})
  ]
}

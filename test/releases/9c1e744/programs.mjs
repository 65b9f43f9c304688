// Written against the release that the folder is named after. Each program returns JSON.
import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, relative} from 'node:path'
import {pathToFileURL} from 'node:url'
import {evaluate} from '@mdx-js/mdx'
import {h} from 'hastscript'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeStringify from 'rehype-stringify'
import {BaseTag} from 'remark-docara-tags'
import auto from 'remark-docara-tags/auto'
import {findConfig, loadConfig, loadModule} from 'remark-docara-tags/config'
import next from 'remark-docara-tags/next'
import remarkRender from 'remark-docara-tags/render'
import {allTags, withTitles} from 'remark-docara-tags/tags'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'

function toHtml(plugin, page) {
  const file = unified().use([remarkParse, plugin, remarkRehype, rehypeStringify]).processSync(page)
  const warnings = file.messages.filter(({fatal}) => fatal === false)
  return {html: String(file), warnings: warnings.map(({ruleId, line}) => `${ruleId}@${line}`)}
}

export const render = (page, options) => toHtml([remarkRender, options], page)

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

const site = {
  'docara.config.ts': `import {defineConfig} from 'remark-docara-tags/config'
    import {allTags} from 'remark-docara-tags/tags'
    import {stamp} from './tags/stamp.js'
    export default defineConfig(({env}) => ({env, tags: [stamp, 'Key', 'Gone', ...allTags]}))`,
  'tags/stamp.ts': `import text from './text.json'
    export const stamp = {type: 'stamp', closeRegex: null, renderer: (): string => text}`,
  'tags/text.json': '"first"',
  'source/helpers/CustomTags/Key.ts': "export class Key { type = 'key'; htmlTag = 'kbd' }",
  'inner/docara.config.mjs': "export default {tags: [{type: 'stamp', closeRegex: null, htmlTag: 'aside'}]}"
}
const names = (paths) => paths.map((path) => relative('.', path)).sort()

class Fold extends BaseTag {
  type = 'fold'
  // A name that later became a field.
  expand(text) {
    return `${text}!`
  }
  renderer(node, children) {
    return h('section', this.expand(node.meta.attrStr), children.renderNodes(node.children))
  }
}

export const programs = {
  lists: () => allTags.map(({type}) => type),
  titles: () => render('!callout\na\n!endcallout', {tags: withTitles(allTags, {note: 'Hinweis'})}),
  classTag: () => render('!fold Open\n*a*\n!endfold', {tags: [new Fold()]}),
  streaming: () => render('!callout tip A\nb\n!endcall', {streaming: true}),
  wordsOfLaterTags: () => render('!include ./a.md\n\n!snippet a.ts\n\n!var[a] and !icon[b]\n\n!else'),

  auto: inProject(site, (write) => {
    const html = (path) => toHtml([auto, {cacheKey: 'a', maxDepth: 3}], {path, value: '!stamp\n\nA !key[b]'}).html
    const before = [html('a.md'), html('inner/a.md')]
    write({'tags/text.json': '"second"'})
    return [...before, html('a.md')]
  }),
  autoWritesBack: inProject(site, () =>
    String(unified().use([remarkParse, auto, remarkStringify]).processSync('!key  .a\n+ b\n!endkey\n\n\\!stamp'))
  ),

  config: inProject(site, async (write) => {
    const {file, config, tags, warnings, files, missing, hash, isCurrent} = await loadConfig('a/b.md', {env: 'test'})
    const wasCurrent = isCurrent()
    write({'tags/text.json': '"second"'})
    return {
      found: names([file, findConfig('inner/a.md')]),
      env: config.env,
      types: tags.slice(0, 3).map(({type}) => type),
      warnings: warnings.map(({ruleId, name, line}) => [ruleId, name, line]),
      files: names(files),
      missesTag: names(missing).includes(join('source/helpers/CustomTags/Gone.ts')),
      current: [wasCurrent, isCurrent(), hash === (await loadConfig('.', {env: 'test'})).hash]
    }
  }),
  configError: inProject({'docara.config.ts': "import './a.ts'", 'a.ts': "\nthrow new Error('No')"}, () =>
    loadConfig().catch(({name, file, line, reason, files}) => [name, names([file]), line, reason, names(files)])
  ),
  module: inProject(
    {
      'a.ts': `import {createRequire} from 'node:module'
        import {from} from 'given'
        const name = ['.', 'b.ts'].join('/')
        export const all = [from, (await import(name)).b, createRequire(import.meta.url)('./c.cjs')]`,
      'b.ts': 'export const b: number = 2',
      'c.cjs': 'module.exports = 3'
    },
    async () => {
      const {exports, files} = await loadModule('a.ts', {modules: {given: {from: 1}}, cacheDir: false})
      return [exports.all, names(files)]
    }
  ),

  // As Next's loader uses the entry: through JSON, with the plugin imported by its path.
  next: inProject(site, async () => {
    const [path, settings] = JSON.parse(JSON.stringify(next({allowDangerousAttrs: false})))
    const {default: plugin} = await import(pathToFileURL(path).href)
    const page = {path: 'page.mdx', value: '!callout tip A\n!stamp\n!endcallout'}
    const {default: Page} = await evaluate(page, {...runtime, remarkPlugins: [[plugin, settings]]})
    return {html: renderToStaticMarkup(runtime.jsx(Page, {}))}
  })
}

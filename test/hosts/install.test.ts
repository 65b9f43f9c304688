import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {buildSync} from 'esbuild'
import {beforeAll, describe, expect, test} from 'vitest'
import {lowerPackages, pluginPackages} from '../../scripts/workspace.mjs'
import {fromRoot, mustRun, run, tempFolder} from '../support/files'
import {assertIsolated} from '../support/isolation'
import {add, clients, installClients} from './clients'
import {tarballs} from './packed'

const generated = /^(?:\.git|\.astro|\.next|\.docusaurus|node_modules|dist|build_\w+)$/
const timeout = 900_000
const tools = ['docara-site-builder', 'docara-language-server']
const hosts = ['unified@11', 'remark-parse@11', 'remark-rehype@11', 'rehype-stringify@10', 'hastscript@9', 'zod@4']
const forTypes = ['valibot@1', 'prettier@3', '@types/mdast@4', '@types/node@20']
const tool = (path, ...args) => run(process.execPath, [fromRoot('test/hosts/node_modules', path), ...args])
const manifest = (...path) => JSON.parse(readFileSync(fromRoot(...path, 'package.json'), 'utf8'))
const node = (code, project) => mustRun(process.execPath, ['--input-type=module', '--eval', code], project)

const entries = Object.keys(manifest().exports)
  .filter((entry) => /^\.(?:\/\w+|\/tag-kit)?$/.test(entry))
  .map((entry) => `remark-docara-tags${entry.slice(1)}`)

beforeAll(installClients, timeout)

function install(client, sources) {
  const compilerOptions = {strict: true, module: 'nodenext', target: 'es2022', lib: ['es2022', 'dom'], types: []}
  const project = tempFolder({
    'package.json': '{"type": "module"}',
    'tsconfig.json': JSON.stringify({compilerOptions, files: ['consumer.ts', 'style.ts']}),
    'tsconfig.node.json': JSON.stringify({
      compilerOptions: {...compilerOptions, types: ['node']},
      files: ['entries.ts']
    }),
    'style.ts': "import 'remark-docara-tags/style.css'",
    'consumer.ts': readFileSync(new URL('consumer.ts', import.meta.url)),
    'entries.ts': entries.map((entry) => `import '${entry}'`).join('\n')
  })
  const {status, output} = add(client, [...sources, ...hosts, ...forTypes], project)
  expect(status, output).toBe(0)
  assertIsolated(project)
  return {project, output}
}

function expectWorkingPlugin(project) {
  for (const config of ['tsconfig.json', 'tsconfig.node.json']) {
    mustRun(process.execPath, [fromRoot('node_modules/typescript/bin/tsc'), '--project', config], project)
  }
  expect(mustRun(process.execPath, ['consumer.js'], project)).toBe(
    'remark-docara-tags <figure class="quote first"><div style="columns: 3"><p>Press <kbd translate="no">Esc</kbd></p></div>' +
      '<figcaption>Anon</figcaption></figure> <div style="columns: 2"><p>Press <kbd translate="no">Esc</kbd></p></div>\n'
  )
  node(entries.map((entry) => `await import('${entry}')`).join('\n'), project)
  expect(existsSync(join(project, 'node_modules/remark-docara-tags/docs/messages.md'))).toBe(true)
  expect(existsSync(join(project, 'node_modules/astro'))).toBe(false)
}

function expectCleanPackage(tarball) {
  const publint = tool('publint/src/cli.js', 'run', tarball, '--strict')
  expect(publint.output).toContain('All good')
  const attw = tool('@arethetypeswrong/cli/dist/index.js', tarball, '--profile', 'esm-only', '--no-definitely-typed')
  expect(attw.status, attw.output).toBe(0)
}

/** A repository of the work tree, so that what is not yet committed is tested too. */
function freshClone() {
  const repository = tempFolder()
  cpSync(fromRoot(), repository, {recursive: true, filter: (path) => !generated.test(basename(path))})
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']]) mustRun('git', args, repository)
  assertIsolated(repository)
  return repository
}

describe('the tarballs', {timeout}, () => {
  test.each(Object.keys(clients))('install together under the defaults of %s, with no script', (client) => {
    const {project, output} = install(client, tarballs([...pluginPackages, ...tools]))
    expect(output).not.toMatch(/install.scripts|build scripts|postinstall|peer dep|ERESOLVE/i)
    expectWorkingPlugin(project)

    const bin = (name, ...args) => mustRun(join(project, 'node_modules/.bin', name), args, project)
    expect(bin('docara-language-server', '--version')).toBe(`${manifest().version}\n`)
    bin('docara', 'init', 'site')
    bin('docara', 'build', 'site', '--strict', '--out', 'out')
    expect(readFileSync(join(project, 'out/en/index.html'), 'utf8')).toContain('docara-callout')
  })

  test('of the plugin work alone, hold each class once, and shake', () => {
    const {project} = install('npm 11', tarballs())
    expectWorkingPlugin(project)
    const code = `
      import {BaseTag} from 'docara-tag-registry'
      import {docaraTagWarnings} from 'mdast-util-docara-tags'
      import plugin, * as main from 'remark-docara-tags'
      import render from 'remark-docara-tags/render'
      import {allTags} from 'remark-docara-tags/tags'
      import remarkParse from 'remark-parse'
      import {unified} from 'unified'
      const warnings = [plugin, render].flatMap((one) => docaraTagWarnings(unified().use(remarkParse).use(one).parse('!links')))
      console.log(BaseTag === main.BaseTag, allTags[0] === main.builtinTags[0], warnings.length)`
    expect(node(code, project)).toBe('true true 2\n')

    const bundle = (contents) =>
      buildSync({stdin: {contents, resolveDir: project}, bundle: true, format: 'esm', write: false}).outputFiles[0].text
    const oneTag = bundle("export {kbd} from 'remark-docara-tags/tags'")
    expect(oneTag).toContain('docara-kbd')
    expect(oneTag).not.toMatch(/docara-callout|files-name|docaraTagInline|docaraElement|tagNames/)
    expect(bundle("export {default} from 'remark-docara-tags/render'")).not.toContain('function docaraTagsToMarkdown')
  })

  test('under the plugin install without it, and export what their sources do', async () => {
    const {project} = install('npm 11', tarballs(lowerPackages))
    for (const name of lowerPackages) {
      const packed = node(`console.log(String(Object.keys(await import('${name}'))))`, project)
      expect(packed.trim().split(',')).toEqual(Object.keys(await import(name)).sort())
    }
  })

  test('pass publint and attw, and the extension lies beside them', () => {
    const all = tarballs([...pluginPackages, ...tools])
    for (const tarball of all) expectCleanPackage(tarball)
    expect(readdirSync(dirname(all[0])).filter((name) => name.endsWith('.vsix'))).toHaveLength(1)
  })
})

describe('an install from git', {timeout}, () => {
  test('works and is typed under npm 11', () => {
    const {project} = install('npm 11', [`git+${pathToFileURL(freshClone())}`])
    expectWorkingPlugin(project)
    // As from the tarballs, an entry is a few merged files.
    const {metafile} = buildSync({
      stdin: {contents: "export * from 'remark-docara-tags/render'", resolveDir: project},
      absWorkingDir: project,
      bundle: true,
      metafile: true,
      write: false
    })
    expect(Object.keys(metafile.inputs).filter((path) => path.includes('remark-docara-tags/'))).toHaveLength(6)

    const tarball = join(project, 'root.tgz')
    cpSync(join(project, 'node_modules/remark-docara-tags'), join(project, 'package'), {recursive: true})
    mustRun('tar', ['czf', tarball, 'package'], project)
    expectCleanPackage(tarball)
  })

  test('works under npm 12 with its flag', () => {
    expectWorkingPlugin(install('npm 12', ['--allow-git=root', `git+${pathToFileURL(freshClone())}`]).project)
  })

  test('has the dependencies and the exports of the packages that it stands for', () => {
    const needed = pluginPackages.flatMap((name) => Object.entries(manifest('packages', name).dependencies))
    const plugin = manifest('packages/remark-docara-tags')
    expect(manifest().dependencies).toEqual(
      Object.fromEntries(needed.filter(([name]) => !pluginPackages.includes(name)))
    )
    expect(manifest().peerDependencies).toEqual(plugin.peerDependencies)
    expect(Object.keys(manifest().exports).sort()).toEqual(Object.keys(plugin.exports).sort())
  })
})

test('in a fresh clone, each script sets up what it needs, and spoils no other', {timeout}, () => {
  const clone = freshClone()
  const start = () => expect(mustRun('npm', ['start'], clone)).toMatch(/^<h1>/)
  start()
  expect(existsSync(join(clone, 'packages/docara-site-builder/node_modules'))).toBe(false)

  expect(mustRun('npm', ['run', 'pack', '--', 'out dir'], clone).trim().split('\n')).toHaveLength(7)
  mustRun('npm', ['run', 'site', '--', 'init', 'site'], clone)
  start()
  expect(existsSync(join(clone, 'examples/astro/node_modules'))).toBe(false)
})

// The unpacked extension, in a project that has installed nothing, on a page that uses every feature.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {toSpec} from 'docara-tag-registry'
import {allTags} from 'remark-docara-tags/tags'
import {beforeAll, expect, onTestFinished, test} from 'vitest'
import {startServer} from '../../packages/docara-language-server/test/client'
import {eventually, fromRoot, shellEnv, tempFolder} from '../support/files'
import {assertIsolated} from '../support/isolation'
import {unpackedExtension} from './packed'

const require = createRequire(fromRoot('packages/docara-language-server/package.json'))
const read = (path) => readFileSync(path, 'utf8')

const page = `---
release: {version: 1.10}
---

Version !var[release.version] of !var[product].

!if edition=cloud
Ask your admin.
!else
Make a key.
!endif

!include parts/setup.md#linux os=Debian

!snippet app.js#port

!plan tier=team
For five people.
!endplan

${read(fromRoot('test/hosts/all-tags.md'))}`

const files = {
  'docara.config.ts': `import {defineConfig} from 'remark-docara-tags/config'
import {allTags} from 'remark-docara-tags/tags'
import {plan} from './tags/plan'

export default defineConfig({tags: [plan, ...allTags], reuse: true, variables: {product: 'Kettle', edition: 'cloud'}})`,
  'tags/plan.ts': `import {h} from 'hastscript'
import {defineTag} from 'remark-docara-tags'

const prefix: string = 'plan-'
export const plan = defineTag({
  type: 'plan',
  renderer: (node, children) => h('aside', {id: prefix + node.attrs.tier}, children.renderNodes(node.children))
})`,
  'parts/setup.md':
    '---\ntitle: Set up\n---\n\n## Linux\n\nInstall it on !var[os].\n\n## Windows\n\nRun the installer.\n',
  'app.js': '// #region port\nconst port = 3000\n// #endregion\nlisten(port)\n',
  'page.md': page
}

let extension
let project
beforeAll(() => {
  extension = unpackedExtension()
  project = tempFolder(files)
  assertIsolated(project)
})

test('the page has every shipped tag', () => {
  for (const tag of allTags) expect(page).toMatch(new RegExp(`!${toSpec(tag).type}\\b`))
})

test('the extension holds each file that its manifest names', () => {
  const paths = read(join(extension, 'package.json')).match(/(?<=")\.\/[^"]+/g)
  expect(paths).toEqual(expect.arrayContaining(['./dist/client.cjs', './docara-tags.tmLanguage.json']))
  for (const path of paths) expect(read(join(extension, path))).not.toBe('')
})

test.each([
  ['page.md', page],
  ['page.mdx', `${page}\nimport {Note} from './note.js'\n\n<Note count={1 + 1}>!kbd[Esc]</Note>\n`]
])('the server checks and completes %s', async (name, text) => {
  const server = await startServer(project, {}, [process.execPath, join(extension, 'dist/server/cli.js')])
  onTestFinished(server.stop)
  expect(await server.diagnostics(name, text)).toEqual([])
  expect(await server.diagnostics(name, `${text}\n!var[release.verison]\n\n!include gone.md\n`)).toMatchObject([
    {message: expect.stringContaining('release.verison')},
    {message: expect.stringContaining('gone.md')}
  ])
  expect(await server.labels(name, `${text}\n!var[`)).toEqual(expect.arrayContaining(['release.version', 'product']))
  expect(await server.labels(name, `${text}\n!`)).toEqual(expect.arrayContaining(['!plan', '!callout', '!include']))
  expect(server.latest('docara.config.ts') ?? []).toEqual([])
  expect(server.seen.stderr).toBe('')
})

test('the client previews the page', async () => {
  // markdown-it as one file, so that the process has no way into the workspace.
  const host = tempFolder({
    'vscode.cjs': read(fromRoot('test/hosts/vscode-stand-in.cjs')),
    'markdown-it.cjs': read(require.resolve('markdown-it/dist/markdown-it.js'))
  })
  assertIsolated(host)
  const args = [join(host, 'vscode.cjs'), extension, join(host, 'markdown-it.cjs'), 'page.md']
  const child = spawn(process.execPath, args, {cwd: project, env: shellEnv(), stdio: ['pipe', 'pipe', 'inherit']})
  const closed = once(child, 'close')
  onTestFinished(async () => {
    child.stdin.end()
    await closed
  })
  let html = ''
  createInterface(child.stdout).on('line', (line) => (html = JSON.parse(line)))

  // On a busy machine, the first render may come before the config.
  await eventually(() => expect(html).toMatch(/plan-team|docara-preview-error/))
  expect(html).not.toContain('docara-preview-error')
  for (const shown of ['Version 1.10 of Kettle.', 'Ask your admin.', 'Install it on Debian.', 'const port = 3000']) {
    expect(html).toContain(shown)
  }
  expect(html).not.toMatch(/Make a key|Run the installer|listen\(port\)|![a-z]/)
  expect(html).toMatch(/<aside id="plan-team"[^>]*>\s*<p>For five people/)
  for (const name of ['callout', 'details', 'figure', 'tabs', 'steps', 'cards', 'badge', 'kbd']) {
    expect(html).toContain(`docara-${name}`)
  }
})

import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {loadModule} from 'remark-docara-tags/config'
import {allTags} from 'remark-docara-tags/tags'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {loaders, project} from './project.js'

const config = 'docara.config.ts'
const folder = 'source/helpers/CustomTags'
const typesOf = ({tags}) => tags?.map(({type}) => type)

describe.each(loaders)('%s', (_, load) => {
  test('finds the nearest config, from a file, a folder or a URL', async () => {
    const {root, write} = project({
      [config]: 'export default {}',
      'a/docara.config.mjs': 'export default {}',
      'a/b/c.md': ''
    })
    const nearest = join(root, 'a/docara.config.mjs')
    for (const from of [join(root, 'a'), join(root, 'a/b/c.md'), pathToFileURL(join(root, 'a/new/page.md'))]) {
      expect((await load(from)).file).toBe(nearest)
    }
    const none = await load(join(root, 'a/b'), {stopAt: join(root, 'a/b')})
    expect(none).toMatchObject({file: undefined, config: {}, tags: undefined, files: []})
    write({'a/b/docara.config.mts': 'export default {}'})
    expect(none.isCurrent()).toBe(false)
  })

  test('calls a function with the environment, which the hash follows', async () => {
    onTestFinished(() => void vi.unstubAllEnvs())
    const {root} = project({
      [config]: `import {defineConfig} from 'remark-docara-tags/config'
        export default defineConfig(({env}) => ({env, owner: process.env.OWNER}))`
    })
    const first = await load(root)
    expect(first.config.env).toBe('local')
    const staging = await load(root, {env: 'staging'})
    expect([staging.config.env, staging.hash === first.hash]).toEqual(['staging', false])
    vi.stubEnv('UNNAMED', 'x')
    expect((await load(root)).hash).toBe(first.hash)
    vi.stubEnv('OWNER', 'x')
    expect((await load(root)).hash).not.toBe(first.hash)
    vi.stubEnv('NODE_ENV', 'production')
    expect((await load(root)).config.env).toBe('production')
  })

  test('tags are objects, classes, or names of files and built-in tags', async () => {
    const {root, name} = project({
      [`${folder}/NoteTag.ts`]:
        "import {BaseTag} from 'remark-docara-tags'\nexport class NoteTag extends BaseTag { type = 'note' }",
      [`${folder}/Folders.js`]: "export default {type: 'tree'}",
      [`${folder}/Again.ts`]: "export default {type: 'note'}",
      [`${folder}/Unlisted.ts`]: 'throw 1',
      [`${folder}/Old.php`]: '',
      [config]: String.raw`import {defineConfig} from 'docara-site-builder'
        export default defineConfig({tags: [
          'ExampleTag', 'Folders', 'App\\Tags\\NoteTag', {type: 'a'}, class { type = 'b' },
          'Again',
          'Old'
        ]})`
    })
    const loaded = await load(root)
    expect(typesOf(loaded)).toEqual(['example', 'tree', 'note', 'a', 'b'])
    expect(loaded.warnings).toMatchObject([
      {ruleId: 'duplicate-tag', file: join(root, config), line: 4, name: 'Again'},
      {ruleId: 'missing-tag', line: 5, reason: expect.stringContaining(`port Old.php to ${folder}/Old.ts`)}
    ])
    expect(loaded.files.map(name)).toEqual([
      config,
      `${folder}/Folders.js`,
      `${folder}/NoteTag.ts`,
      `${folder}/Again.ts`
    ])
    expect(loaded.missing.map(name)).toContain(`${folder}/Old.ts`)
  })

  test('a registry is a list of tags', async () => {
    const {root} = project({
      [config]:
        "import {createRegistry} from 'remark-docara-tags'\nexport default {tags: createRegistry([{type: 'a'}])}"
    })
    expect(typesOf(await load(root))).toEqual(['a'])
  })

  test('without a list, the default stands, and a file replaces a built-in tag', async () => {
    const {root, write} = project({[`${folder}/Key.ts`]: "export default {type: 'key'}"})
    expect(typesOf(await load(root, {defaultTags: ['Key']}))).toEqual(['key'])
    write({[config]: 'export default {}'})
    expect(typesOf(await load(root))).toBeUndefined()
    write({[`${folder}/ListWrap.ts`]: "export default {type: 'list'}"})
    expect(typesOf(await load(root))).toEqual([
      'example',
      'list',
      'folders',
      'rtags',
      ...allTags.slice(4).map(({type}) => type)
    ])
  })

  test('what the project has installed wins over what stands in', async () => {
    const packageOf = (name: string, value: string) => ({
      [`node_modules/${name}/index.js`]: `exports.from = '${value}'`
    })
    const host = project({...packageOf('a', 'host'), ...packageOf('b', 'host')})
    const {root} = project({
      ...packageOf('a', 'project'),
      [config]:
        "import {from as a} from 'a'\nimport {from as b} from 'b'\nimport {from as c} from 'c'\nexport default {a, b, c}"
    })
    const loaded = await load(root, {resolveFrom: host.root, modules: {a: {from: 'given'}, c: {from: 'given'}}})
    expect(loaded.config).toEqual({a: 'project', b: 'host', c: 'given'})
  })

  test('compiled code goes to `cacheDir`, and nothing is written in the project', async () => {
    const [{root}, cache] = [project({[config]: 'export default {}'}), project({})]
    await load(root, {cacheDir: cache.root})
    expect([readdirSync(root), readdirSync(cache.root).length]).toEqual([[config], 1])
  })
})

test('the hash follows the lockfile, and not the time of an install', async () => {
  const installed = {'node_modules/a/index.js': 'exports.a = 1', 'package-lock.json': '{"v": 1}'}
  const {root, write} = project({...installed, 'a.ts': "export {a} from 'a'"})
  const hash = async () => (await loadModule(join(root, 'a.ts'))).hash
  const first = await hash()
  write(installed)
  expect(await hash()).toBe(first)
  write({'package-lock.json': '{"v": 2}'})
  expect(await hash()).not.toBe(first)
})

test('loadModule runs any file, and fails as a config does', async () => {
  const {root, write, name} = project({'a.ts': "export {b} from './b.ts'", 'b.ts': 'export const b = await 1'})
  const loaded = await loadModule(join(root, 'a.ts'))
  expect([loaded.exports.b, loaded.files.map(name)]).toEqual([1, ['a.ts', 'b.ts']])
  write({'b.ts': '\nnull.b'})
  await expect(loadModule(join(root, 'a.ts'))).rejects.toMatchObject({
    name: 'ConfigError',
    file: join(root, 'b.ts'),
    line: 2
  })
})

// The server as users get it: from its tarball, and from the VS Code extension.
import {join} from 'node:path'
import {beforeAll, expect, onTestFinished, test} from 'vitest'
import {startServer} from '../../packages/docara-language-server/test/client'
import {pluginPackages} from '../../scripts/workspace.mjs'
import {packedProject, unpackedExtension} from './packed'

const config = `import {defineTag} from 'remark-docara-tags'
import {defineConfig} from 'remark-docara-tags/config'
import {allTags} from 'remark-docara-tags/tags'
import {z} from 'zod'

const plan = defineTag({
  type: 'plan',
  description: 'What one plan of the product offers.',
  titleAttr: 'title',
  flags: ['featured'],
  attrsSchema: z.looseObject({
    tier: z.enum(['free', 'team', 'enterprise']).describe('Who the plan is for')
  })
})

export default defineConfig({tags: [plan, ...allTags]})
`

let project
beforeAll(() => {
  project = packedProject('language-server', {
    packages: [...pluginPackages, 'docara-language-server'],
    dependencies: {zod: '^4.2.0'},
    files: {'docara.config.ts': config}
  })
})

async function expectOwnTag(command) {
  const server = await startServer(project.folder, {}, command)
  onTestFinished(server.stop)
  expect(await server.labels('page.md', '!plan tier=')).toEqual(['free', 'team', 'enterprise'])
  expect(await server.diagnostics('page.mdx', '<A\n\n!plan tier=gold\n!endplan')).toMatchObject([
    {code: 'invalid-attribute'}
  ])
}

test('the packed server completes the values of a zod-typed tag over stdio', async () => {
  await expectOwnTag([join(project.folder, 'node_modules/.bin/docara-language-server')])
})

test('the extension’s server does the same, with the project’s own packages', async () => {
  await expectOwnTag([process.execPath, join(unpackedExtension(), 'dist/server/cli.js')])
})

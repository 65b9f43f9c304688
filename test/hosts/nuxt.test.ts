import {join} from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {run} from '../support/files'
import {
  configFiles,
  expectTagFileFollowed,
  expectWorkingPage,
  frontMatter,
  otherConfig,
  page,
  stampFile,
  strayIn,
  warningsIn
} from './auto-fixture'
import {chromiumPath} from './chromium'
import {openPage, packedProject, serve} from './packed'

const files = {
  ...configFiles,
  'content/index.md': frontMatter + page,
  'content/other/docara.config.js': otherConfig('other'),
  'content/other/index.md': '!stamp',
  'content.config.js': `import {defineCollection, defineContentConfig} from '@nuxt/content'
export default defineContentConfig({collections: {content: defineCollection({type: 'page', source: '**/*.md'})}})`,
  'app/app.vue': `<script setup>
const {data} = await useAsyncData('pages', () => queryCollection('content').all())
</script>
<template><ContentRenderer v-for="page in data" :key="page.id" :value="page" /></template>`,
  'app/components/content/Panel.vue': `<script setup>defineProps(['title'])</script>
<template><section :aria-label="title"><slot /></section></template>`,
  'app/components/content/ClickCounter.vue': `<script setup>
const props = defineProps(['startAt'])
const count = ref(Number(props.startAt))
</script>
<template><div><slot /><button id="counter" @click="count++">{{ count }}</button></div></template>`
}

let project

function build() {
  // Nuxt 4 needs a newer Node than the rest does.
  const node = join(project.folder, 'node_modules/node/bin/node')
  const {status, output} = run(node, ['node_modules/nuxt/bin/nuxt.mjs', 'generate'], project.folder)
  expect(status, output).toBe(0)
  return output
}

// A trial, which is too heavy for every run.
describe.runIf(process.env.TRY_NUXT)('Nuxt Content', {timeout: 900_000}, () => {
  beforeAll(() => {
    const dependencies = {'@nuxt/content': '3.16.2', node: '24.21.0', nuxt: '4.7.1'}
    project = packedProject('nuxt', {example: 'test/hosts/nuxt', dependencies, files})
  }, 900_000)

  test('each folder has its config, and a warning is printed once, at its line', () => {
    expect(warningsIn(build())).toEqual([strayIn('content/index.md', frontMatter)])
    expect(project.read('.output/public/index.html')).toContain('stamp:other')
  })

  test.skipIf(!chromiumPath)('the page works in a browser', async () => {
    await expectWorkingPage(await openPage(await serve(join(project.folder, '.output/public'))))
  })

  test('a change to what a tag imports shows in the next build', () => {
    project.write(stampFile('second'))
    build()
    expect(project.read('.output/public/index.html')).toContain('stamp:second')
  })

  test('the file of a tag is followed', () => {
    project.write({
      'nuxt.config.js': project.read('nuxt.config.js').replace('loadConfig()', "loadConfig('content/own')")
    })
    const options = {folder: 'content/own', page: 'a.md', tags: '../../own-tags', html: '.output/public/index.html'}
    expectTagFileFollowed(project, {...options, build})
  })
})

import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {fromRoot} from '../support/files'
import {devServer, mustBuild} from './astro-build'
import {configFiles, expectReused, expectTagFileFollowed, partFiles, reusingPage} from './auto-fixture'
import {chromiumPath} from './chromium'
import {expectLlms, llmsPage} from './llms'
import {openPage, packedProject, serve} from './packed'

const mixed = `---
title: Mixed
---

:::tip[Press !kbd[Enter] now]
!details open In an aside
a
!enddetails
:::

!tabs
!tab First
## In a tag

:::caution
In a tab
:::
!endtab
!tab Second
\`\`\`js title="a.js"
second()
\`\`\`
!endtab
!endtabs

!callout
![A dot](./dot.svg)
`
const components = `---
title: Components
---

import {Card, Steps} from '@astrojs/starlight/components'

<Card title="Theirs">
  !callout warning Ours
  Inside !badge[New]{tip}
  !endcallout
</Card>

<Steps>

1. One

   !details Folded
   In a step
   !enddetails

2. Two

</Steps>
`
const allTagsPage = readFileSync(fromRoot('test/hosts/all-tags.md'), 'utf8').replace(/^# (.*)/, '---\ntitle: $1\n---')

let project
beforeAll(() => {
  project = packedProject('starlight', {
    dependencies: {astro: '^7.5.1', '@astrojs/starlight': '^0.43.1'},
    files: {
      'docara.config.ts': readFileSync(fromRoot('examples/astro/docara.config.ts'), 'utf8'),
      'src/_tags/since.md': readFileSync(fromRoot('examples/astro/src/_tags/since.md'), 'utf8'),
      'src/content.config.ts': `import {docsLoader} from '@astrojs/starlight/loaders'
        import {docsSchema} from '@astrojs/starlight/schema'
        import {defineCollection} from 'astro:content'
        export const collections = {docs: defineCollection({loader: docsLoader(), schema: docsSchema()})}`,
      'src/content/docs/index.md': allTagsPage,
      'src/content/docs/all.mdx': allTagsPage,
      'src/content/docs/md.md': mixed,
      'src/content/docs/mdx.mdx': mixed,
      'src/content/docs/components.mdx': components,
      'src/content/docs/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>',
      'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'public/tour.mp4': '',
      'public/tour.vtt': 'WEBVTT',
      'public/all/tour.mp4': '',
      'public/all/tour.vtt': 'WEBVTT'
    }
  })
})

test.each([
  "integrations: [docaraTags(), starlight({title: 'Handbook'})]",
  "integrations: [starlight({title: 'Handbook'}), docaraTags()]"
])('%s', async (line) => {
  project.write({
    'astro.config.ts': `import starlight from '@astrojs/starlight'
      import docaraTags from 'remark-docara-tags/astro'
      export default {${line}}`
  })
  expect(mustBuild(project.folder, '--force').places).toEqual([
    'src/content/docs/md.md:26 unclosed-tag',
    'src/content/docs/mdx.mdx:26 unclosed-tag'
  ])
  expect(project.read('dist/components/index.html')).toMatch(
    /<article class="card.*data-kind="warning".*docara-badge.*<\/article>.*class="sl-steps".*<summary>Folded/s
  )
  if (!chromiumPath) return

  const origin = await serve(join(project.folder, 'dist'))
  const {page, errors, visit} = await openPage(origin)
  for (const path of ['/', '/all/']) {
    await visit(origin + path)
    expect(await page.locator('.sl-markdown-content').innerText()).not.toMatch(/![a-z]/)
  }
  for (const path of ['/md/', '/mdx/']) {
    await visit(origin + path)
    const isShown = (selector) => page.locator(selector).first().isVisible()
    for (const selector of [
      '.starlight-aside--tip .starlight-aside__title kbd',
      '.starlight-aside--tip details[open]',
      '.docara-tab .starlight-aside--caution',
      '.docara-tab .sl-heading-wrapper #in-a-tag',
      'starlight-toc a[href="#in-a-tag"]',
      '.docara-callout img[src^="/_astro/dot."]'
    ]) {
      expect(await isShown(selector), `${path} ${selector}`).toBe(true)
    }
    expect(await isShown('.docara-tab .expressive-code')).toBe(false)
    await page.locator('.docara-tab-label', {hasText: 'Second'}).click()
    expect(await page.locator('.docara-tab .expressive-code').innerText()).toMatch(/a\.js.*second\(\)/s)
  }
  expect(errors).toEqual([])
})

test('a part has Starlight’s asides, outline and code, and an edit to it shows in the next build and in dev', async () => {
  project.write({
    ...configFiles,
    'src/content/docs/reuse.md': `---\ntitle: Reuse\n---\n${reusingPage}\n!include /parts/aside.md`,
    'parts/aside.md': ':::tip\nAn aside\n:::'
  })
  for (const text of ['first', 'second']) {
    project.write(partFiles(text))
    mustBuild(project.folder)
    const html = project.read('dist/reuse/index.html')
    expectReused(html, text)
    expect(html).toMatch(/<starlight-toc.*href="#shared-kettle".*expressive-code.*starlight-aside--tip/s)
  }
  const {expectServed} = await devServer(project.folder)
  await expectServed('/reuse/', 'part:second')
  project.write(partFiles('third'))
  await expectServed('/reuse/', 'part:third')
})

test('the guide’s command gives llms.txt', async () => {
  project.write({
    'src/content/docs/guide/models.mdx': llmsPage,
    'astro.config.ts': `import starlight from '@astrojs/starlight'
      import docaraTags from 'remark-docara-tags/astro'
      export default {integrations: [docaraTags(), starlight({title: 'Handbook'})]}`
  })
  await expectLlms('Starlight', project, {
    route: '/guide/models',
    build: () => mustBuild(project.folder),
    folder: 'dist'
  })
})

test('the file of a tag is followed', () => {
  const build = () => mustBuild(project.folder)
  expectTagFileFollowed(project, {
    folder: 'src/content/docs/own',
    tags: '../../../own-tags',
    page: 'a.md',
    build,
    html: 'dist/own/a/index.html'
  })
})

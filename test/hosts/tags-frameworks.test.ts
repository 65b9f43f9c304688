// The tags as components of React's and Vue's development builds, which report what they dislike on the console.
import {fileURLToPath} from 'node:url'
import {compileSync} from '@mdx-js/mdx'
import {buildSync} from 'esbuild'
import remarkDocaraTags from 'remark-docara-tags/render'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {chromiumPath} from './chromium'
import {allTagsPage, shownTabs, useBrowser} from './tags-page'

const markdown = `${allTagsPage.replace(/^!video.*/m, '')}
!tabs sync=manager
!tab npm
!endtab
!tab
!title
## Blocks

as a [title](#a)[^n]
!endtitle
!endtab
!tab pnpm
!endtab
!endtabs

!callout
!title
One

two
!endtitle
!endcallout

!card href=#a
!title [A link](#b) !endtitle
[Another](#c) !card[inline]{A href=#d} !details[e]{F} !figure[g]{H}
!endcard

[^n]: A note.
`

const frameworks = {
  react: {
    options: {},
    server: `import {createElement} from 'react'; import {renderToString} from 'react-dom/server'
      globalThis.html = renderToString(createElement(Page))`,
    browser: `import {createElement} from 'react'; import {hydrateRoot} from 'react-dom/client'
      const root = hydrateRoot(document.querySelector('main'), createElement(Page))
      globalThis.renderAgain = () => root.render(createElement(Page, {again: true}))`
  },
  vue: {
    options: {jsxImportSource: 'vue', elementAttributeNameCase: 'html'},
    server: `import {createSSRApp} from 'vue'; import {renderToString} from 'vue/server-renderer'
      globalThis.html = renderToString(createSSRApp({render: () => Page({})}))`,
    browser: `import {createSSRApp} from 'vue'
      const app = createSSRApp({render: () => Page({})}).mount('main')
      globalThis.renderAgain = () => app.$forceUpdate()`
  }
}

function bundle(options, entry) {
  const page = compileSync(markdown, {format: 'md', remarkPlugins: [remarkGfm, remarkDocaraTags], ...options})
  const contents = `${String(page).replace('export default function MDXContent', 'function Page')}\n${entry}`
  const flags = ['__VUE_OPTIONS_API__', '__VUE_PROD_DEVTOOLS__', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__']
  return buildSync({
    stdin: {contents, resolveDir: fileURLToPath(new URL('.', import.meta.url))},
    define: {'process.env.NODE_ENV': '"development"', ...Object.fromEntries(flags.map((flag) => [flag, 'true']))},
    bundle: true,
    write: false
  }).outputFiles[0].text
}

describe.skipIf(!chromiumPath).each(Object.keys(frameworks))('in %s', (name) => {
  const open = useBrowser()
  const {options, server, browser} = frameworks[name]

  test.each([false, true])('the tags hydrate in silence and work; with the client script: %s', async (client) => {
    const page = await open('')
    await page.addScriptTag({content: bundle(options, server)})
    const messages = []
    page.on('console', (message) => /error|warning/.test(message.type()) && messages.push(message.text()))
    await page.evaluate(async () => {
      document.querySelector('main').innerHTML = await globalThis.html
    })

    await page.addScriptTag({
      content: bundle(options, `${client ? "import 'remark-docara-tags/client'" : ''}\n${browser}`)
    })
    await expect.poll(() => page.locator('[hidden=until-found]').count(), {timeout: 10_000}).toBe(client ? 5 : 0)
    expect(await shownTabs(page)).toEqual(['npm', 'macOS', 'app.js', 'npm'])
    await page.getByRole('radio', {name: 'Linux'}).click()
    await page.getByRole('radio', {name: 'pnpm'}).first().click()
    await page.getByText('Why it works').click()
    await page.evaluate(() => globalThis.renderAgain())
    expect(await shownTabs(page)).toEqual(['pnpm', 'Linux', 'app.js', client ? 'pnpm' : 'npm'])
    expect(await page.getByText('This was folded').isVisible()).toBe(true)
    expect(messages).toEqual([])
  })
})

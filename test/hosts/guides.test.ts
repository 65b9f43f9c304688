// The tutorial, the guides and the packages' readmes, with their samples read out of the pages.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {eventually, fromRoot} from '../support/files'
import {brokenLinks} from '../support/links'
import {chromiumPath} from './chromium'
import {openPage, serve} from './packed'
import {follow} from './reader'

const timeout = 600_000
const readmes = readdirSync(fromRoot('packages')).map((name) => `packages/${name}/README.md`)
const guides = ['hosts', 'mdx', 'rendering', 'writing-tags', 'reuse', 'plain', 'check', 'markdown-tags'].map(
  (name) => `docs/${name}.md`
)

test.each([...guides, ...readmes])('%s prints what it shows', {timeout}, async (page) => {
  expect((await follow(page)).outputs).toBeGreaterThan(0)
})

test('docs/from-docara.md ends with the ported tag, and the installed manual is whole', {timeout}, async () => {
  const {folder} = await follow('docs/from-docara.md')
  expect(readFileSync(join(folder, 'build_local/en/index.html'), 'utf8')).toContain('<aside class="note"><p>Back up')

  const installed = join(folder, 'node_modules/remark-docara-tags')
  const pagesIn = (root) => readdirSync(join(root, 'docs'), {recursive: true}).filter((name) => name.endsWith('.md'))
  expect(pagesIn(installed)).toEqual(pagesIn(fromRoot()))
  expect(pagesIn(installed).flatMap((name) => brokenLinks(join(installed, 'docs', name), installed))).toEqual([])
})

describe.skipIf(!chromiumPath)('in Chromium', {timeout}, () => {
  test('docs/getting-started.md shows a tip, tabs and stars', async () => {
    const {folder, outputs} = await follow('docs/getting-started.md')
    expect(outputs).toBe(3)
    const origin = await serve(folder)
    const {page, errors, visit} = await openPage(`${origin}/page.html`)
    expect(await page.innerText('body')).toMatch(/Before you start.*npm install my-app/s)
    expect(await page.innerText('body')).not.toContain('pnpm add')
    await page.getByText('pnpm', {exact: true}).first().click()
    expect(await page.innerText('body')).not.toContain('npm install')
    await visit(`${origin}/reviews.html`)
    expect(await page.innerText('blockquote')).toBe('4 of 5 stars\n\nIt took ten minutes to set up.')
    await visit(`${origin}/mistake.html`)
    expect(await page.innerText('body')).toBe('9 of 5 stars\n\nThe best I have seen.')
    expect(errors).toEqual([])
  })

  test('docs/streaming.md grows a callout, and never shows a marker', async () => {
    const {url} = await follow('docs/streaming.md')
    const {page, errors} = await openPage(url)
    await page.addInitScript(() => {
      window.seen = new Set()
      const options = {subtree: true, childList: true, characterData: true}
      new MutationObserver(() => window.seen.add(document.querySelector('main')?.textContent)).observe(
        document,
        options
      )
    })
    await page.reload()
    await page.getByText('anything.').waitFor()
    await page.waitForTimeout(1000)
    const seen = await page.evaluate(() => [...window.seen])
    expect(seen.length).toBeGreaterThan(5)
    expect(seen.join()).not.toContain('!')
    expect(await page.innerText('.docara-callout kbd')).toBe('Ctrl+S')
    expect(errors).toEqual([])
  })

  test('docs/site-builder.md gets a page, a tag, a language and llms.txt', async () => {
    const {url, folder} = await follow('docs/site-builder.md')
    expect(readFileSync(join(folder, 'build_production/llms-full.txt'), 'utf8')).toContain('> **4 of 5 stars**')
    await eventually(async () => expect((await fetch(`${url}de/`)).status).toBe(200))
    const {page, visit} = await openPage(`${url}en/guide/install/`)
    expect(await page.getAttribute('.docara-steps a', 'href')).toBe('/en/guide/first-page/')
    expect(await page.innerText('.docara-sidebar [aria-current]')).toBe('Install')
    await visit(`${url}de/`)
    expect(await page.innerText('.docara-callout-title')).toBe('Tipp')
  })

  test('docs/site-builder/blog.md leads from the list to a post with its date', async () => {
    const {url} = await follow('docs/site-builder/blog.md')
    await eventually(async () => expect(await (await fetch(`${url}en/`)).text()).toContain('Welcome'))
    const {page} = await openPage(`${url}en/`)
    expect(await page.locator('article p a').allInnerTexts()).toEqual(['Second post', 'Hello, world'])
    await page.click('.docara-sidebar >> text=Blog')
    await page.waitForURL('**/en/blog/')
    await page.click('article >> text=Hello, world')
    await page.waitForURL('**/blog/2026/hello-world/')
    expect(await page.innerText('article')).toMatch(/^Hello, world\s+March 27, 2026 · The team\s+We have a blog now/)
  })
})

// Draws each picture of docs/tags.md from the sample above it, and the README's: node test/hosts/tags-pictures.mjs
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {icons} from '@iconify-json/lucide'
import {chromium} from 'playwright-core'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags from 'remark-docara-tags/render'
import {allTags, withIcons, withKinds} from 'remark-docara-tags/tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const docs = new URL('../../docs/', import.meta.url)
const manual = readFileSync(new URL('tags.md', docs), 'utf8')
const samples = [
  [.../(````)md\n(.*?)\1/s.exec(readFileSync(new URL('../README.md', docs), 'utf8')), 'sample.png'],
  ...manual.matchAll(/^(`{3,})md\n((?:(?!^\1$)[\s\S])*)\n\1\n\n<img src="([^"]+)"/gm)
]
const tags = withIcons(withKinds(allTags, {success: 'Success'}), icons)
const processor = unified().use([remarkParse, remarkGfm, [remarkDocaraTags, {tags}], remarkRehype, rehypeStringify])
const style = `
  body {margin: 0; color: #1f2328; font: 15px/1.6 Inter, system-ui, sans-serif}
  main {display: flow-root; padding: 0 16px; background: white}
  a {color: #2459d1}
  code, kbd {font-family: "JetBrains Mono", monospace; font-size: 0.875em}
  pre {margin: 0.75rem 0; padding: 0.6rem 1rem; border-radius: 0.5rem; background: #f2f4f7}
  table {border-collapse: collapse}
  th, td {padding: 0.2rem 1rem; border: 1px solid #d0d5dd}
  .sr-only {display: none}
  ${readFileSync(new URL(import.meta.resolve('remark-docara-tags/style.css')), 'utf8')}
  ${/^```css\n([^`]*)/m.exec(manual)[1]}`

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium',
  args: ['--disable-background-networking', '--disable-component-update']
})
const page = await browser.newPage({deviceScaleFactor: 2})
for (const [, , markdown, path] of samples) {
  const file = processor.processSync(markdown)
  if (file.messages.length > 0) throw file.messages[0]
  await page.setViewportSize({width: markdown.includes('!cards') ? 560 : 420, height: 800})
  await page.setContent(`<!doctype html><style>${style}</style><main>${file}</main>`)
  // A player shows a spinner until it has given up on its file.
  if (markdown.includes('!video')) await page.waitForTimeout(2000)
  await page.locator('main').screenshot({path: fileURLToPath(new URL(path, docs))})
}
await browser.close()

import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags from 'remark-docara-tags/render'
import {sanitizeSchema} from 'remark-docara-tags/tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {htmlTree} from '../support/pipeline'
import {chromiumPath} from './chromium'
import {allTagsPage, shownTabs, tabs, useBrowser} from './tags-page'

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkDocaraTags)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeRaw)
  .use(rehypeSanitize, sanitizeSchema)
  .use(rehypeStringify)

const sanitized = (markdown) => String(processor.processSync(markdown))
const through = (plugins, markdown) =>
  String(
    unified()
      .use([remarkParse, remarkGfm, remarkDocaraTags, remarkRehype, rehypeRaw, ...plugins, rehypeStringify])
      .processSync(markdown)
  )

test('every tag comes through whole, but for the prefix of ids and names', () => {
  const more = `!video src=a.mp4 poster=a.png width=9 autoplay loop muted playsinline\n!callout tag=aside #a\n!endcallout
!card href=/a target=_blank rel=noopener\n!title b !endtitle\n!endcard\n\nc !details[d]{E} !figure[f]{G} !folders[h]{I}`
  const markdown = `${allTagsPage}\n${more}`
  expect(htmlTree(sanitized(markdown).replaceAll('user-content-', ''))).toEqual(htmlTree(through([], markdown)))
})

test('task lists, footnotes and code are as with the default schema', () => {
  const markdown = '- [x] a[^1]\n- [ ] b\n\n```js\nc\n```\n\n[^1]: d'
  expect(sanitized(markdown)).toBe(through([[rehypeSanitize, defaultSchema]], markdown))
  expect(sanitized(markdown)).toContain('<input type="checkbox" checked disabled>')
})

test.each([
  [
    '!links .overlay #a style="position:fixed" x-on:click=go\n<script>go()</script>\n\n[b](javascript:go())\n!endlinks',
    '<div class="links" id="user-content-a"><p><a>b</a></p></div>'
  ],
  [
    '<video src="javascript:go()" poster="javascript:go()" onerror="go()"><track src="javascript:go()"></video>',
    '<p><video><track></video></p>'
  ],
  [
    '<form action="/a"><input type="submit" formaction="/b" autofocus onfocus="go()"></form>',
    '<input type="checkbox">'
  ],
  ['<details ontoggle="go()" role="alert"><iframe srcdoc="a"></iframe></details>', '<details></details>']
])('what can run or cover the page is removed from %j', (markdown, expected) => {
  expect(htmlTree(sanitized(markdown))).toEqual(htmlTree(expected))
})

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const open = useBrowser()

  test.each([false, true])('sanitized tabs work; with the client script: %s', async (client) => {
    const markdown =
      tabs('sync=a', {A: 'a', 'B selected=true': 'b', 'C #c': 'c'}) + tabs('sync=a', {B: 'b', A: 'a', C: 'c'})
    const page = await open(sanitized(markdown), {client})
    expect(await shownTabs(page)).toEqual(['B', 'B'])
    await page.getByRole('radio', {name: 'A'}).first().click()
    expect(await shownTabs(page)).toEqual(['A', client ? 'A' : 'B'])
    await page.goto('/#user-content-c')
    expect((await shownTabs(page))[0]).toBe('C')
  })
})

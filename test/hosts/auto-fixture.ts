// One config and one page for every host, and what a reader has to find.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {rmSync} from 'node:fs'
import {createServer} from 'node:net'
import {join} from 'node:path'
import {expect, onTestFinished} from 'vitest'
import {shellEnv} from '../support/files'

/** The file that `!stamp` takes its text from, two imports away from the config. */
export const stampFile = (text) => ({'tags/text.js': `export const text = '${text}'\n`})

export const configFiles = {
  'docara.config.ts': `import {defineConfig} from 'remark-docara-tags/config'
import {allTags, withIcons, withKinds} from 'remark-docara-tags/tags'
import {stamp} from './tags/stamp'

const icons = {prefix: 'own', icons: {line: {body: '<path stroke="currentColor" stroke-width="2" stroke-linecap="round" d="M0 8h16"/>'}}}

export default defineConfig({
  reuse: true,
  variables: {product: 'Kettle', edition: 'cloud'},
  tags: [...withIcons(withKinds(allTags, {success: 'Success'}), icons), stamp, {type: 'panel', htmlTag: 'Panel'}, {type: 'counter', htmlTag: 'ClickCounter'}]
})
`,
  'tags/stamp.js': `import {text} from './text.js'
export const stamp = {type: 'stamp', closeRegex: null, renderer: () => \`stamp:\${text}\`}
`,
  ...stampFile('first')
}

/** A config for a folder of its own, which knows `!stamp` alone and has to be awaited. */
export const otherConfig = (text) =>
  `export default async () => ({tags: [{type: 'stamp', closeRegex: null, renderer: () => 'stamp:${text}'}]})\n`

/** Its last line is a stray close marker. */
export const page = `!callout tip Read \`this\`
The **first** words, and !kbd[Ctrl+C].
!endcallout

!stamp

!panel title="A panel"
!counter startAt=3
Clicks
!endcounter
!endpanel

!tabs
!tab One
First panel
!endtab
!tab Two
Second panel
!endtab
!endtabs

!folders
- src
  -- {a}.ts
!endfolders

!details More
Folded text
!enddetails

!endtabs
`

export const frontMatter = '---\ntitle: A page\n---\n\n'

/** Where the warning of `page` stands in a file that has `before` above it. */
export const strayIn = (path, before = '') => `${path}:${(before + page).split('\n').length - 1}:1 stray-close`

/** The plugin's printed messages, as `path:line:column rule`. */
export const warningsIn = (output) =>
  [...output.matchAll(/(\S+?(?::\d+)+): (?:warning|info): .* \[([\w-]+)\]/g)]
    .map(([, place, rule]) => `${place} ${rule}`)
    .sort()

export const reactCounter = `'use client'
import {useState} from 'react'

export function ClickCounter({startAt, children}) {
  const [count, setCount] = useState(Number(startAt))
  return <div>{children}<button type="button" id="counter" onClick={() => setCount(count + 1)}>{count}</button></div>
}

export const Panel = ({title, children}) => <section aria-label={title}>{children}</section>
`

/** Uses the tags of `page` as a reader would. */
export async function expectWorkingPage({page, errors}) {
  const isShown = (text) => page.getByText(text, {exact: true}).isVisible()
  expect(await page.textContent('.docara-callout code')).toBe('this')
  expect(await page.locator('.docara-callout').first().textContent()).toContain('The first words, and Ctrl+C.')
  expect(await page.textContent('body')).toContain('stamp:first')

  // The count moves only once the page has hydrated.
  await page.click('section[aria-label="A panel"] #counter')
  await expect.poll(() => page.textContent('#counter')).toBe('4')

  // The stylesheet hides the panels.
  expect([await isShown('First panel'), await isShown('Second panel')]).toEqual([true, false])
  await page.click('.docara-tab-label:has-text("Two")')
  expect([await isShown('First panel'), await isShown('Second panel')]).toEqual([false, true])

  expect(await isShown('{a}.ts')).toBe(true)
  await page.click('.files li > details > summary.files-name')
  expect(await isShown('{a}.ts')).toBe(false)

  expect(await isShown('Folded text')).toBe(false)
  await page.click('details[class="docara-details"] > summary')
  expect(await isShown('Folded text')).toBe(true)
  expect(errors).toEqual([])
}

/** Runs a host's dev server on a free port of loopback until the test ends. `args` is given the port. */
export async function startDevServer(folder, args, node = process.execPath) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const {port} = probe.address()
  await once(probe.close(), 'close')

  const child = spawn(node, args(String(port)), {cwd: folder, env: shellEnv(), detached: true})
  const closed = once(child, 'close')
  const chunks = []
  const output = () => chunks.join('')
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk))
  onTestFinished(async () => {
    // Its whole group, as a host starts workers.
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await closed
  })

  const origin = `http://127.0.0.1:${port}`
  const expectServed = (path, text) =>
    expect
      .poll(async () => (await (await fetch(origin + path)).text()).includes(text) || output(), {
        timeout: 90_000,
        interval: 500
      })
      .toBe(true)
  return {origin, expectServed, output}
}

/** A part and a snippet's source, in the project's folder `parts`. */
export const partFiles = (text) => ({
  'parts/part.md': `## Shared !var[product]\n\npart:${text} at 12:30 *sharp*[^1]\n\n![A dot](./dot.svg)\n\n!callout success icon=line\nIn a part\n!endcallout\n\n[^1]: A note\n`,
  'parts/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  'parts/code.js': `// #region main\nsnippet_${text}\n// #endregion\n`
})

export const reusingPage = `!if edition=team
## Secret

Secret words.
!else
[Public !var[product]](https://example.com/v!var[edition]/)
!endif

!include /parts/part.md

!tabs
!snippet /parts/code.js#main title=only-once.js
!endtabs

!steps
### A step
!endsteps
`

/** Checks the HTML of `reusingPage`. */
export function expectReused(html, text) {
  const plain = html.replaceAll('<!-- -->', '')
  for (const piece of [
    'Shared Kettle',
    `part:${text}`,
    'at 12:30',
    `snippet_${text}`,
    'In a part',
    'Public Kettle',
    'https://example.com/vcloud/'
  ]) {
    expect(plain).toContain(piece)
  }
  expect(plain).toMatch(/<svg viewBox="0 0 16 16"[^>]*><path [^>]*stroke-width="?2"? stroke-linecap="?round/)
  expect([plain.match(/>only-once\.js</g)?.length, /docara-steps.*<li>.*A step/s.test(plain)]).toEqual([1, true])
  expect(plain).not.toMatch(/Secret|#region|!var/)
}

/** A tag's file is added, edited and deleted, with a build on the last one's cache after each. `page` lies in `folder`. */
export function expectTagFileFollowed(project, {folder, page, build, html, tags = './_tags'}) {
  project.write({
    [`${folder}/docara.config.mjs`]: `export default {reuse: true, tags: ['${tags}']}`,
    [join(folder, tags, 'other.md')]: 'Other',
    [`${folder}/${page}`]: `${page === 'page.mdx' ? '' : frontMatter}!fresh\n`
  })
  for (const text of ['!fresh', 'Tag one', 'Tag two', '!fresh']) {
    if (text === '!fresh') rmSync(join(project.folder, folder, tags, 'fresh.md'), {force: true})
    else project.write({[join(folder, tags, 'fresh.md')]: text})
    build()
    // Vue puts comments around a slot.
    expect(project.read(html).replace(/<!--[[\]]-->/g, '')).toContain(`<p>${text}</p>`)
  }
}

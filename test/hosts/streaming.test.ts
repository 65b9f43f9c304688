import {readFileSync} from 'node:fs'
import {buildSync} from 'esbuild'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {prefixes} from '../render/samples'
import {chromiumPath} from './chromium'
import {openPage, packedProject, serve} from './packed'

const start = '!tabs\n!tab npm\nFirst panel\n!endtab\n!tab pnpm\nSecond'
const rest = ` panel

!callout tip Quick!
Press !kbd[Ctrl+C] or !badge **wait** !endbadge now.
!endcallout
!endtab
!tab bun
Third panel
!endtab
!endtabs

!badge[Done]`

describe.skipIf(!chromiumPath)('a growing answer in Chromium', () => {
  let project
  afterAll(() => project?.remove())
  beforeAll(() => {
    project = packedProject('streaming', {
      dependencies: {react: '19', 'react-dom': '19', 'react-markdown': '10', 'rehype-sanitize': '6', streamdown: '2'},
      files: {
        'app.jsx': readFileSync(new URL('streaming-app.jsx', import.meta.url)),
        'out/index.html':
          '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="app.css"><main></main><script src="app.js"></script>'
      }
    })
    // React's development build, for its warnings.
    buildSync({absWorkingDir: project.folder, entryPoints: ['app.jsx'], outdir: 'out', bundle: true, jsx: 'automatic'})
  })

  test.each(['react-markdown', 'streamdown'])('in %s shows no marker, and keeps the chosen tab', async (library) => {
    const {page, errors} = await openPage(`${await serve(`${project.folder}/out`)}/#${library}`)
    const type = (texts, streaming = true) =>
      page.evaluate(
        async ([texts, streaming]) => {
          const seen = []
          for (const text of texts) {
            await show(text, streaming)
            const chosen = [...document.querySelectorAll('input')].findIndex((radio) => radio.checked)
            // biome-ignore lint/performance/useDomNodeTextContent: a hidden panel must not count
            seen.push({text, chosen, shown: document.querySelector('main').innerText})
          }
          return seen
        },
        [texts, streaming]
      )

    const before = await type(prefixes(start))
    expect(before.at(-1).shown).toContain('First panel')
    await page.locator('.docara-tab-label').nth(1).click()
    const after = [...(await type(prefixes(rest).map((more) => start + more))), ...(await type([start + rest], false))]

    for (const {text, shown} of [...before, ...after]) expect(shown, text).not.toMatch(/(?<!Quick)!|[[\]]/)
    for (const {text, chosen, shown} of after) {
      expect(chosen, text).toBe(1)
      expect(shown, text).toContain('Second')
      expect(shown, text).not.toMatch(/First panel|Third/)
    }
    expect(after.find(({text}) => text.endsWith('!kbd[Ctrl')).shown).toContain('Press Ctrl')
    expect(after.at(-1).shown).toMatch(/Press Ctrl\+C or wait now\.\s+bun\s+Done/)
    expect(await page.locator('.docara-tabs .docara-callout kbd').count()).toBe(1)
    await page.locator('.docara-tab-label').nth(2).click()
    expect(await page.locator('input:checked').count()).toBe(1)
    expect(errors).toEqual([])
  })
})

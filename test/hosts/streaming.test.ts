import {readFileSync} from 'node:fs'
import {buildSync} from 'esbuild'
import {beforeAll, describe, expect, test} from 'vitest'
import {prefixes} from '../render/samples'
import {fromRoot} from '../support/files'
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
  beforeAll(() => {
    project = packedProject('streaming', {
      dependencies: {react: '19', 'react-dom': '19', 'react-markdown': '10', 'rehype-sanitize': '6', streamdown: '2'},
      files: {
        'app.jsx': readFileSync(new URL('streaming-app.jsx', import.meta.url)),
        'streamdown-answer.jsx': readFileSync(new URL('streamdown-answer.jsx', import.meta.url)),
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

  test('in streamdown, the blocks read as the whole text does', async () => {
    const {page} = await openPage(`${await serve(`${project.folder}/out`)}/#streamdown`)
    // With a definition, streamdown would not split the text.
    const sample = readFileSync(fromRoot('test/hosts/all-tags.md'), 'utf8').replace(/\[\^\w+\]:?|^\[.+\]:.*/gm, '')
    const lastLines = '> !badge[a]\n# Wow !\n- b !kbd\n\n!video a.mp4\n```\n!tabs\n\n```\nc !\n***\n'
    const text = `${sample}\n\n${lastLines}\n${start}${rest}\n`
    const [joined, whole] = await page.evaluate(async (text) => {
      const read = () => document.querySelector('main').innerHTML.replace(/ name="[^"]*"|\n/g, '')
      for (let length = 0; length < text.length; length += 37) await show(text.slice(0, length), true)
      await show(text, true)
      const joined = read()
      await show(text, true, 'unsplit')
      return [joined, read()]
    }, text)
    expect(joined).toContain('docara-tabs')
    expect(joined).toBe(whole)
  })

  test('in streamdown, equal groups of tabs in two blocks each keep their choice', async () => {
    const {page, errors} = await openPage(`${await serve(`${project.folder}/out`)}/#streamdown`)
    const text = `${start}${rest}\n\n`.repeat(2)
    await page.evaluate((text) => show(text, true), text)
    for (const index of [1, 5]) await page.locator('.docara-tab-label').nth(index).click()
    await page.evaluate((text) => show(`${text}More`, false), text)
    const checked = await page.locator('input').evaluateAll((radios) => radios.map((radio) => radio.checked))
    expect(checked).toEqual([false, true, false, false, false, true])
    expect(errors).toEqual([])
  })
})

// Programs and pages that were written for each release give today what they gave then. `record.mjs` adds a release.
import {readdirSync, readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {htmlTree} from '../support/pipeline'
import {runRelease} from './record.mjs'

const releases = readdirSync(new URL('.', import.meta.url)).filter((name) => /^[\da-f]{7}$/.test(name))

// A tab group's name is generated. Which radios share one is what counts.
// A panel's copy of its tab's title was a fault, which showed where there is no stylesheet.
function comparable(result) {
  if (result.html === undefined) return result
  const names = [...new Set(result.html.match(/name="tabs-[^"]*"/g))]
  const html = result.html
    .replace(/name="tabs-[^"]*"/g, (name) => `name="${names.indexOf(name)}"`)
    .replace(/(?<=<\/label><div[^>]*>)<p class="docara-tab-title">.*?<\/p>/g, '')
  return {...result, html: htmlTree(html)}
}

describe.each(releases)('release %s', async (release) => {
  const recorded = JSON.parse(readFileSync(new URL(`${release}/recorded.json`, import.meta.url), 'utf8'))
  const today = await runRelease(release)

  test.each(Object.keys(recorded))('%s', (name) => {
    expect(comparable(today[name])).toEqual(comparable(recorded[name]))
  })
})

// The browsers in which tabs, search and the theme are tested, each with its back/forward cache on.
// playwright-core stays at 1.64, as later versions send a command that Debian's Firefox does not know.
import {existsSync} from 'node:fs'
import {firefox, type Page} from 'playwright-core'
import {describe, expect} from 'vitest'
import {chromiumPath, launchChromium} from './chromium'

const firefoxPath = [process.env.FIREFOX_PATH, '/usr/bin/firefox-esr'].find((path) => path && existsSync(path))

const firefoxUserPrefs = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false
}

const known = [
  {
    name: 'Chromium',
    isMissing: !chromiumPath,
    launch: () => launchChromium({ignoreDefaultArgs: ['--disable-back-forward-cache']})
  },
  {
    name: 'Firefox',
    isMissing: !firefoxPath,
    launch: () => firefox.launch({channel: 'moz-firefox', executablePath: firefoxPath, firefoxUserPrefs})
  }
]

/** Runs a suite in each browser. One that is not installed is reported as skipped. */
export function inEachBrowser(title: string, suite: (engine: (typeof known)[number]) => void): void {
  for (const engine of known) describe.skipIf(engine.isMissing)(`${title} in ${engine.name}`, () => suite(engine))
}

/** Goes Back or Forward, and tells whether the page was kept. `goBack` would wait for a load that a kept page lacks. */
export async function travel(page: Page, step: number): Promise<boolean> {
  const from = await page.evaluate('location.href')
  const now = Date.now()
  await page.evaluate(`setTimeout(() => history.go(${step}))`)
  const hasArrived = () =>
    page.evaluate(`location.href !== ${JSON.stringify(from)} && document.readyState === 'complete'`).catch(() => false)
  await expect.poll(hasArrived, {timeout: 10_000}).toBe(true)
  return page.evaluate(`performance.timeOrigin < ${now}`)
}

/** Clicks the first element that has this text. A locator would wait in vain on a page that was kept. */
export async function press(page: Page, selector: string, text = ''): Promise<void> {
  const {x, y} = await page.evaluate(
    ([selector, text]) => {
      const element = [...document.querySelectorAll(selector)].find(({textContent}) => textContent.includes(text))
      element.scrollIntoView({block: 'nearest'})
      const {left, top, width, height} = element.getBoundingClientRect()
      return {x: left + width / 2, y: top + height / 2}
    },
    [selector, text]
  )
  await page.mouse.click(x, y)
}

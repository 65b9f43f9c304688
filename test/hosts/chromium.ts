import {existsSync} from 'node:fs'
import axe from 'axe-core'
import {chromium, type Frame, type LaunchOptions, type Page} from 'playwright-core'

/** Browser tests are skipped without it. */
export const chromiumPath: string | undefined = [process.env.CHROMIUM_PATH, '/usr/bin/chromium'].find(
  (path) => path && existsSync(path)
)

export function launchChromium(options: LaunchOptions = {}) {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']
  return chromium.launch({executablePath: chromiumPath, args, ...options})
}

/** The faults of accessibility that axe calls serious or critical. */
export async function seriousFaults(target: Page | Frame, options: axe.RunOptions = {}) {
  await target.evaluate(axe.source)
  const settings = {preload: false, resultTypes: ['violations'], ...options}
  const {violations}: axe.AxeResults = await target.evaluate(`axe.run(${JSON.stringify(settings)})`)
  const serious = violations.filter(({impact}) => impact === 'serious' || impact === 'critical')
  return serious.flatMap(({id, nodes}) => nodes.map(({html}) => `${target.url()} ${id} ${html}`))
}

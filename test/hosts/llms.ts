// Follows the line that docs/plain.md has for a host.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect} from 'vitest'
import {fromRoot, mustRun} from '../support/files'
import {serve} from './packed'

export const llmsPage = '---\ntitle: For models\n---\n\n# For models\n\n!callout tip\nPress !kbd[Enter].\n!endcallout\n'

/** The project has `llmsPage` at `route`. `build` builds it into `folder`. */
export async function expectLlms(host, project, {route, build, folder}) {
  const [, command] = new RegExp(`^\\| ${host} \\| \`(.*)\``, 'm').exec(readFileSync(fromRoot('docs/plain.md'), 'utf8'))
  mustRun('npx', ['--no', ...command.split(' ')], project.folder)
  build()
  const origin = await serve(join(project.folder, folder))
  async function get(url) {
    const response = await fetch(url.replace('https://example.com', origin))
    expect(response.status, url).toBe(200)
    return response.text()
  }

  const base = command.split(' ').at(-1)
  const urls = (await get(`${base}/llms.txt`)).match(/(?<=\]\()[^)]+/g)
  expect(urls).toContain(`${base}${route}.md`)
  for (const url of urls) expect(await get(url)).not.toMatch(/^(?:!callout|!tabs|import )/m)
  for (const name of [`${route}.md`, '/llms-full.txt'])
    expect(await get(base + name)).toContain('> [!TIP]\n> Press `Enter`.')
}

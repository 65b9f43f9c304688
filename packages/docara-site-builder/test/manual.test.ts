import {existsSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {manual, TestSite} from './site.js'

/** A folder's menu, read with a pattern rather than the builder's parser. */
function writtenMenu(folder: string) {
  const menu = readFileSync(`${manual}/source/docs/en/${folder}.settings.php`, 'utf8').split("'menu'")[1] ?? ''
  const entries = [...menu.matchAll(/^\s*'(.*)' => '(.*)',/gm)]
  return entries.map(([, key, label]) => `${label.replaceAll('&', '&amp;')} /en/${folder}${encodeURIComponent(key)}/`)
}

// The second build has the first one's cache.
const site = new TestSite()

test.skipIf(!existsSync(manual)).each(['true', 'false'])(
  "Docara's manual builds with CATEGORY=%s",
  async (CATEGORY) => {
    expect((await site.build([manual, '--strict'], {CATEGORY})).stdout).toContain('47 pages')
    const urls = [...site.html('/sitemap.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => decodeURIComponent(url))
    const menus = ['sidebar', 'top-menu', 'breadcrumbs', 'pager'] as const
    const links = urls.flatMap((url) => menus.flatMap((menu) => site.menu(url, menu)))
    const linked = new Set(links.map((link) => decodeURIComponent(link.split(' ').at(-1) ?? '')))
    expect([...linked].sort()).toEqual(urls.sort())
    expect(urls.filter((url) => site.has(url))).toHaveLength(47)

    const root = site
      .menu('/en/', CATEGORY === 'true' ? 'top-menu' : 'sidebar')
      .filter((link) => / \/en\/[^/]+\/$/.test(link))
    expect(root).toEqual([...writtenMenu(''), ...(CATEGORY === 'true' ? [] : ['config.php /en/config/'])])
    for (const folder of ['collections/', 'content/', 'content-translation-engine/', 'registering-custom-tags/']) {
      const sidebar = site.menu(`/en/${folder}`, 'sidebar').filter((link) => link.includes(` /en/${folder}`))
      expect(sidebar.slice(1)).toEqual(writtenMenu(folder))
    }
  }
)

// Each `released/COMMIT/site` was built by the builder of that commit. `output.json.gz` holds its output folder, with the
// cache and the list of files, but without Pagefind's own scripts. In the cache, the site's path is `/site`.
import {cpSync, readFileSync} from 'node:fs'
import {gunzipSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {snapshot, TestSite} from './site.js'

// The body's attributes, and the head's tags for translations and previews.
const addedInB09feb4 = /(?<=<body) [^>]*|<(?:meta property="og:|link rel="alternate").*\n/g

// The menu's close button, the search's message, and the script that leads from the root to the chosen language.
const addedSince =
  /<button class="docara-button docara-close-menu".*\n| data-failed="[^"]*"|<script>try\{const home=.*\n/g

test.each([
  ['9989d23', addedInB09feb4],
  ['9c1e744', addedInB09feb4],
  ['b09feb4', '']
])('a site of %s builds into its output as before, with no new message', async (commit, added) => {
  const folder = new URL(`released/${commit}/`, import.meta.url)
  const stored: Record<string, string> = JSON.parse(String(gunzipSync(readFileSync(new URL('output.json.gz', folder)))))
  const bytesOf = (path: string) => Buffer.from(stored[path], 'latin1')
  const site = new TestSite({
    ...Object.fromEntries(Object.keys(stored).map((path) => [`build_local/${path}`, bytesOf(path)])),
    'build_local/CNAME': 'example.com',
    // As the first release's `init` wrote it, its paths lead to type declarations.
    'tsconfig.json': '{"compilerOptions": {"paths": {"docara-site-builder": ["./../clone/dist/index.d.ts"]}}}'
  })
  cpSync(new URL('site', folder), site.root, {recursive: true})
  expect((await site.build(['--strict'])).stderr).toBe('')

  const pages = Object.keys(stored).filter((path) => /\.(?:html|xml|txt)$/.test(path))
  expect(pages.length).toBeGreaterThan(10)
  for (const path of pages)
    expect(site.html(path).replace(addedSince, '').replace(added, ''), path).toBe(
      String(bytesOf(path)).replace(added, '')
    )

  site.remove('en/guide/more.md')
  await site.build()
  await site.build(['--out', 'cold'])
  expect(snapshot(site.out, /^\.docara-|^CNAME/)).toEqual(snapshot(site.file('cold'), /^\.docara-/))
  expect(site.has('/CNAME')).toBe(true)
})

// `released/site` was made and built by the builder of commit 9989d23. `output.json.gz` holds that output folder, with
// its cache and its list of files, but for Pagefind's own scripts.
import {cpSync, readFileSync} from 'node:fs'
import {gunzipSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {snapshot, TestSite} from './site.js'

const stored: Record<string, string> = JSON.parse(
  String(gunzipSync(readFileSync(new URL('released/output.json.gz', import.meta.url))))
)
const bytesOf = (path: string) => Buffer.from(stored[path], 'latin1')

test('a released site builds into its released output as before, with no new message', async () => {
  const site = new TestSite({
    ...Object.fromEntries(Object.keys(stored).map((path) => [`build_local/${path}`, bytesOf(path)])),
    'build_local/CNAME': 'example.com',
    // As that version's `init` wrote it, its paths lead to type declarations.
    'tsconfig.json': '{"compilerOptions": {"paths": {"docara-site-builder": ["./../clone/dist/index.d.ts"]}}}'
  })
  cpSync(new URL('released/site', import.meta.url), site.root, {recursive: true})
  expect((await site.build(['--strict'])).stderr).toBe('')

  // Only the body's attributes, and the head's tags for translations and previews, are new.
  const added = /(?<=<body) [^>]*|<(?:meta property="og:|link rel="alternate").*\n/g
  const pages = Object.keys(stored).filter((path) => /\.(?:html|xml|txt)$/.test(path))
  expect(pages.length).toBeGreaterThan(12)
  for (const path of pages) expect(site.html(path).replace(added, ''), path).toBe(String(bytesOf(path)))

  site.remove('en/gone.md')
  await site.build()
  await site.build(['--out', 'cold'])
  expect(snapshot(site.out, /^\.docara-|^CNAME/)).toEqual(snapshot(site.file('cold'), /^\.docara-/))
  expect(site.has('/CNAME')).toBe(true)
})

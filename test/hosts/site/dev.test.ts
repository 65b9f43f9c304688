import {once} from 'node:events'
import {symlinkSync} from 'node:fs'
import {get} from 'node:http'
import {beforeAll, expect, test} from 'vitest'
import {eventually, type Files, pages, snapshot, TestSite} from '../../../packages/docara-site-builder/test/site.js'

const site = new TestSite({
  ...pages('en/other'),
  'en/index.md': '!note\nfirst\n!endnote',
  'en/a #1%.txt': 'asset',
  'secret.txt': 'secret',
  'shared/name.ts': "export default 'First name'",
  'mail/sign.edge': 'First sign',
  'source/helpers/CustomTags/Note.ts': "export default {type: 'note'}",
  'docara.config.ts': `import siteName from './shared/name.ts'
    export default {siteName, baseUrl: '/base', tags: ['Note'], viewHintPaths: {mail: 'mail'}}`
})
let server: Awaited<ReturnType<TestSite['serve']>>
beforeAll(async () => {
  server = await site.serve('dev')
})

/** Sends a path as it is written, which `fetch` would tidy. */
async function request(path: string, headers = {}) {
  const [response] = await once(get({host: '127.0.0.1', port: new URL(server.url).port, path, headers}), 'response')
  return {
    status: response.statusCode,
    location: response.headers.location,
    body: Buffer.concat(await response.toArray()).toString()
  }
}

test('it serves on loopback, under the base path', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/base\/$/)
  expect((await request('/')).location).toBe('/base/')
  expect((await request('/base/en')).location).toBe('/base/en/')
  expect((await request('/base/en/a%20%231%25.txt')).body).toBe('asset')
  expect(await request('/base/nope/')).toMatchObject({status: 404, body: expect.stringContaining('Page not found')})
  expect((await request('/base/en/')).body).toContain('reload.js')
  expect(site.html('/en/')).not.toContain('reload.js')
})

test('it serves only from the output', async () => {
  symlinkSync(site.file('secret.txt'), `${site.out}/link.txt`)
  for (const path of [
    '../secret.txt',
    '..%2Fsecret.txt',
    '%2e%2e/secret.txt',
    'link.txt',
    '.docara-files.json',
    '%00',
    '%'
  ]) {
    expect((await request(`/base/${path}`)).status, path).toBe(404)
  }
  site.remove('build_local/link.txt')
  expect((await request('/base/en/', {host: 'example.com'})).status).toBe(403)
})

test.each<[string, Files, string]>([
  ['a page', {'en/index.md': '!note\nsecond\n!endnote'}, 'second'],
  ['a page in a new folder', {'en/new/deep/page.md': '# Fresh'}, 'Fresh'],
  ['settings', {'en/.settings.yaml': 'menu:\n  other: Renamed'}, 'Renamed'],
  ['a new template', {'source/_core/_partials/pager.edge': "@include('mail::sign')"}, 'First sign'],
  ['a hinted template', {'mail/sign.edge': 'Second sign'}, 'Second sign'],
  ['a tag', {'source/helpers/CustomTags/Note.ts': "export default {type: 'note', htmlTag: 'aside'}"}, '<aside>'],
  ["the config's import", {'shared/name.ts': "export default 'Second name'"}, 'Second name'],
  [
    'the config',
    {'docara.config.ts': site.read('docara.config.ts').replace('{siteName,', "{siteName: 'Third name',")},
    'Third name'
  ],
  ['.env', {'.env': 'CATEGORY=true'}, 'docara-top-menu']
])('it follows a change of %s', async (_, files, text) => {
  expect((await request('/base/en/')).body).not.toContain(text)
  site.write(files)
  await eventually(async () => expect((await request('/base/en/')).body).toContain(text))
})

test('it recovers when a missing import appears, and outlives a tag that exits', async () => {
  const config = site.read('docara.config.ts')
  site.write({'docara.config.ts': config.replace('./shared/name.ts', './later/name.ts').replace(": 'Third name'", '')})
  await eventually(() => expect(server.stderr).toContain('docara.config.ts:1: error'))
  site.write({'later/name.ts': "export default 'Late name'"})
  await eventually(() => expect(site.html('/en/')).toContain('Late name'))

  const tagFile = 'source/helpers/CustomTags/Note.ts'
  site.write({[tagFile]: "export default {type: 'note', renderer: () => process.exit()}"})
  await eventually(() => expect(server.stderr).toContain('must not call process.exit'))
  site.write({[tagFile]: "export default {type: 'note', htmlTag: 'section'}"})
  await eventually(() => expect(site.article('/en/')).toContain('<section>'))
})

test('it shows an error, keeps the last pages, and recovers to what a cold build gives', async () => {
  site.write({'en/other.md': '---\na: [\n---'})
  await eventually(() => expect(server.stderr).toContain('en/other.md:2: error'))
  expect((await request('/base/en/other/')).status).toBe(200)
  site.remove('en/other.md')
  site.write({'en/index.md': '## Last'})
  await site.build(['--out', 'cold'])
  const skipped = /^\.docara-|^pagefind/
  await eventually(() => expect(snapshot(site.out, skipped)).toEqual(snapshot(site.file('cold'), skipped)))
})

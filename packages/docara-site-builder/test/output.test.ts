import {existsSync, mkdirSync, readdirSync, symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {expectProblems, pages, php, snapshot, TestSite} from './site.js'

test('every fault is reported in one run, and the last output stays whole', async () => {
  const site = new TestSite(pages('en/index', 'en/a'))
  await site.build()
  const before = snapshot(site.out)
  site.write({
    ...pages('en/a/index', 'en/b/index', 'en/c/index', 'en/d/index', 'en/e/index'),
    'en/index.md': '# Changed',
    'en/yaml.md': '---\ntitle: ok\ndescription: a: b\n---\n',
    'en/open.md': '---\ntitle: ok\n\nText',
    'en/twin.md': '---\ntitle: Twin\npermalink: en/b\n---\n',
    'en/escape.md': '---\npermalink: ../../escaped.html\n---\n',
    'en/tag.md': 'a\n\n!boom\n!endboom',
    'en/b/.settings.php': "<?php\nreturn [\n  'title' => 'B'\n  'order' => 1\n];",
    'en/c/.settings.yaml': 'title: C\nmenu: text\n',
    'en/d/.settings.yaml': 'title: D\ntitle: E\n',
    'en/e/.settings.php': php('build()'),
    'source/_layouts/bad.edge': '\n@if(1)',
    'docara.config.ts': "export default {tags: [{type: 'boom', renderer() { throw new Error('Bang') }}]}"
  })
  const {status, problems} = await site.run(['build'])
  expectProblems(problems, [
    ['en/a/index.md:1', 'en/a.md:1 have one URL, /en/a/'],
    ['en/twin.md:3', 'have one URL, /en/b/'],
    ['en/yaml.md:3', 'Invalid YAML'],
    ['en/open.md:1', 'no closing'],
    ['en/escape.md:2', 'inside the site'],
    ['en/tag.md:3', 'Bang'],
    ['en/b/.settings.php:4', 'Invalid PHP'],
    ['en/c/.settings.yaml:2', '"menu" must be'],
    ['en/d/.settings.yaml:2', 'Invalid YAML'],
    ['en/e/.settings.php:2', 'literal array'],
    ['source/_layouts/bad.edge:2', 'never closed']
  ])
  expect(status).toBe(1)
  expect(snapshot(site.out)).toEqual(before)
})

test('--strict fails on a warning, and writes nothing', async () => {
  const site = new TestSite({'en/index.md': '[a](nope.md)'})
  expect((await site.run(['build', '--strict'])).status).toBe(1)
  expect(existsSync(site.out)).toBe(false)
  expect((await site.build()).stdout).toMatch(/^Built 1 page in 1 language into build_local in .* 1 warning\./)
})

test.each(['SIGINT', 'SIGKILL'] as const)('a build that %s stops leaves the last output whole', async (signal) => {
  const names = Array.from({length: 40}, (_, index) => `en/${index}`)
  const site = new TestSite({
    ...pages(...names),
    'docara.config.ts': `export default {siteName: process.env.STOP, directives: {
      halt: () => void (process.env.STOP && process.kill(process.pid, process.env.STOP))
    }}`,
    'en/3-stop.edge': '@halt'
  })
  await site.build()
  const before = snapshot(site.out)
  expect((await site.spawn(['build'], {STOP: signal})).status).not.toBe(0)
  expect(snapshot(site.out, /staging/)).toEqual(before)

  site.write({'en/0.md': 'Changed'})
  await site.build()
  expect(readdirSync(`${site.out}/.docara-cache`)).toEqual(['pages'])
})

test('removed pages leave the output, files of others stay, and nothing is written outside', async () => {
  const site = new TestSite({
    ...pages('en/index', 'en/old/a', 'en/old/b', 'en/gone/deep/page', 'en/taken', 'ru/index'),
    'en/logo.svg': '<svg/>',
    'docara.config.ts': 'export default {}',
    'build_local/CNAME': 'example.com'
  })
  mkdirSync(site.file('tmp'))
  const outside = snapshot(site.root, /^build_local/)
  expect((await site.spawn(['build'], {TMPDIR: site.file('tmp'), HOME: site.file('tmp')})).status).toBe(0)
  expect(snapshot(site.root, /^build_local/)).toEqual(outside)

  site.write({'build_local/en/old/a/mine.txt': 'mine', 'build_local/en/taken/index.html': 'mine now'})
  for (const path of ['en/old', 'en/gone', 'en/taken.md', 'en/logo.svg', 'ru/']) site.remove(path)
  await site.build()
  expect(Object.keys(snapshot(`${site.out}/en`))).toEqual([
    '404.html',
    'index.html',
    'old',
    'old/a',
    'old/a/mine.txt',
    'taken',
    'taken/index.html'
  ])
  expect(['/CNAME', '/ru', '/pagefind/ru'].map((path) => site.has(path))).toEqual([true, false, false])
})

test('a file and a folder can take each other’s place', async () => {
  const site = new TestSite({...pages('en/index'), 'en/a': 'file'})
  await site.build()
  site.remove('en/a')
  site.write(pages('en/a/b'))
  await site.build()
  expect(site.has('/en/a/b/')).toBe(true)
  site.remove('en/a')
  site.write({'en/a': 'file again'})
  await site.build()
  expect(site.html('/en/a')).toBe('file again')
})

test('a file of another is never overwritten, and a link is never written through', async () => {
  const site = new TestSite({...pages('en/index'), 'build_local/index.html': 'mine', 'elsewhere/keep': ''})
  expectProblems((await site.run(['build'])).problems, [['build_local/index.html', 'not written by the builder']])
  expect(snapshot(site.out)).toEqual({'index.html': 'mine'})

  site.remove('build_local/index.html')
  symlinkSync(site.file('elsewhere'), `${site.out}/en`)
  expectProblems((await site.run(['build'])).problems, [['build_local/en', 'not written by the builder']])
  expect(readdirSync(site.file('elsewhere'))).toEqual(['keep'])
})

test('an output folder that holds the sources, or lies in them, is refused', async () => {
  const site = new TestSite({'site/source/docs/en/index.md': '# A'})
  symlinkSync(site.file('site'), site.file('link'))
  const before = snapshot(site.file('site'))
  for (const out of ['.', 'site', 'link', 'site/source', 'link/source/docs/out']) {
    const {status, stderr} = await site.run(['build', 'site', '--out', out])
    expect([status, stderr]).toEqual([1, expect.stringContaining('the sources')])
  }
  expect(snapshot(site.file('site'))).toEqual(before)
})

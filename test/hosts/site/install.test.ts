import {spawn} from 'node:child_process'
import {once} from 'node:events'
import * as fs from 'node:fs'
import {join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {eventually, TestSite} from '../../../packages/docara-site-builder/test/site.js'
import {pluginPackages} from '../../../scripts/workspace.mjs'
import {endProcess, fromRoot, mustRun, shellEnv} from '../../support/files'
import {assertIsolated} from '../../support/isolation'
import {tarballs} from '../packed'

const npmFlags = [
  '--engine-strict',
  '--ignore-scripts',
  '--prefer-offline',
  '--no-audit',
  '--no-fund',
  '--no-update-notifier'
]
const docara = (folder: string, ...args: string[]) => mustRun('npx', ['--no', '--', 'docara', ...args], folder)

/** What a CI job does with a checkout: the project's own files, somewhere else. */
function buildCheckout(project: string, install: 'ci' | 'install') {
  const checkout = new TestSite()
  fs.cpSync(project, checkout.root, {recursive: true, filter: (path) => !/[\\/](?:node_modules|build_\w+)$/.test(path)})
  fs.rmSync(project, {recursive: true})
  mustRun('npm', [install, ...npmFlags], checkout.root)
  assertIsolated(checkout.root)
  mustRun('npm', ['run', 'build'], checkout.root)
  expect(checkout.read('build_production/en/index.html')).toContain('docara-callout')
  return checkout
}

test('from the tarballs, init, create, build and dev work in an empty folder, and the project stands alone', async () => {
  const [site, downloads] = [new TestSite(), new TestSite()]
  const files = tarballs([...pluginPackages, 'docara-site-builder']).map((path, index) => {
    fs.copyFileSync(path, downloads.file(`${index}.tgz`))
    return downloads.file(`${index}.tgz`)
  })
  mustRun('npm', ['install', '--prefix', site.root, ...npmFlags, ...files], site.root)
  assertIsolated(site.root)
  expect(site.read('package-lock.json')).not.toContain('hasInstallScript')
  expect(() => docara(site.root, 'build')).toThrow('This is not a site')
  docara(site.root, 'init')
  expect(() => docara(site.root, 'init')).toThrow('already exists')
  docara(site.root, 'create', 'guide/second')
  docara(site.root, 'build', '--strict')
  expect(site.menu('/en/', 'sidebar')).toContain('Second /en/guide/second/')
  expect(site.has('/pagefind/en/pagefind.js')).toBe(true)

  const typeCheck = () => mustRun(process.execPath, [fromRoot('node_modules/typescript/bin/tsc'), '-p', '.'], site.root)
  const config = site.read('docara.config.ts')
  typeCheck()
  site.write({'docara.config.ts': config.replace('false', "'no'")})
  expect(typeCheck).toThrow('error TS')
  site.write({'docara.config.ts': config})

  const server = spawn(site.file('node_modules/.bin/docara'), ['dev', '--port', '0'], {cwd: site.root, env: shellEnv()})
  const closed = once(server, 'close')
  onTestFinished(() => void server.kill())
  let printed = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text))
  const url = await eventually(() => /http:\S+/.exec(printed)?.[0] ?? expect.fail(printed))
  site.write({'en/guide/second.md': '# Edited'})
  await eventually(async () => expect(await (await fetch(`${url}en/guide/second/`)).text()).toContain('Edited'))
  await endProcess(() => server.kill(), closed)

  const other = new TestSite()
  docara(site.root, 'init', join(other.root, 'new'))
  fs.rmSync(downloads.root, {recursive: true})
  buildCheckout(site.root, 'ci')
  buildCheckout(join(other.root, 'new'), 'install')
}, 900_000)

test('from the repository, init writes a project that builds at once, and stands alone too', async () => {
  const site = new TestSite()
  expect((await site.run(['init', 'new'])).stdout).toContain('cd new && npm install && npx docara dev')
  await site.build(['new', '--strict'])
  for (const name of ['package.json', 'tsconfig.json'])
    expect(site.read(`new/${name}`)).not.toMatch(/\.\.\/|"(?:file:)?\//)
  buildCheckout(site.file('new'), 'install')
}, 900_000)

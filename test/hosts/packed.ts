// What the tests of real hosts share: a project with the packed packages installed, a server and a browser.
import {createHash} from 'node:crypto'
import {once} from 'node:events'
import * as fs from 'node:fs'
import {createServer} from 'node:http'
import {createRequire} from 'node:module'
import {basename, dirname, extname, join} from 'node:path'
import {onTestFinished} from 'vitest'
import {pluginPackages} from '../../scripts/workspace.mjs'
import {cleanUps, fromRoot, mustRun, tempFolder, writeFiles} from '../support/files'
import {assertIsolated} from '../support/isolation'
import {launchChromium} from './chromium'

// No host may call home from a test.
Object.assign(process.env, {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1'
})

const remove = (path) => fs.rmSync(path, {recursive: true, force: true})

function hashOfPackages() {
  const hash = createHash('sha256')
  const add = (path) => {
    if (/^(?:node_modules|src|test|\..*)$/.test(basename(path))) return
    if (fs.statSync(path).isDirectory()) for (const name of fs.readdirSync(path)) add(join(path, name))
    else hash.update(path).update(fs.readFileSync(path))
  }
  for (const folder of ['docs', 'packages', 'scripts']) add(fromRoot(folder))
  return hash.digest('hex').slice(0, 16)
}

/** The paths of the named packages' tarballs. They are packed once for each state of the built packages. */
export function tarballs(names = pluginPackages) {
  const cache = fromRoot('node_modules/.cache/packed')
  const folder = join(cache, hashOfPackages())
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(cache, {recursive: true})
    const staged = fs.mkdtempSync(join(cache, 'staged-'))
    mustRun(process.execPath, [fromRoot('scripts/pack.mjs'), staged], fromRoot())
    try {
      fs.renameSync(staged, folder)
    } catch (error) {
      // Another test file may have got there first.
      if (!fs.existsSync(folder)) throw error
      remove(staged)
    }
  }
  const files = fs.readdirSync(folder)
  return names.map((name) => {
    const file = files.find((file) => file.replace(/-\d+\.\d+\.\d+.*\.tgz$/, '') === name)
    if (!file) throw new Error(`No tarball of ${name} among ${files.join(', ')}`)
    return join(folder, file)
  })
}

/**
 * A project outside the workspace, with the tarballs of `packages` installed by npm. It starts as a copy of `example`,
 * a folder of the repository, whose dependencies it keeps; `dependencies` and `files` are added to that.
 *
 * With `HOSTS_DIR` set, the project is `HOSTS_DIR/name`, and stays for a look and for the next run,
 * which reuses its `node_modules`.
 */
export function packedProject(name, {example = '', dependencies = {}, files = {}, packages = pluginPackages} = {}) {
  const folder = process.env.HOSTS_DIR ? join(process.env.HOSTS_DIR, name) : tempFolder()
  fs.mkdirSync(folder, {recursive: true})
  for (const entry of fs.readdirSync(folder)) {
    if (entry !== 'node_modules' && entry !== 'package-lock.json') remove(join(folder, entry))
  }
  remove(join(folder, 'node_modules/.cache'))

  const generated = /^(?:node_modules|dist|build|out|package-lock\.json|\.(?:astro|next|docusaurus))$/
  if (example)
    fs.cpSync(fromRoot(example), folder, {recursive: true, filter: (path) => !generated.test(basename(path))})
  writeFiles(folder, files)

  const manifestPath = join(folder, 'package.json')
  const manifest = fs.existsSync(manifestPath) ? JSON.parse(fs.readFileSync(manifestPath, 'utf8')) : {type: 'module'}
  const packed = tarballs(packages).map((path, index) => [packages[index], `file:${path}`])
  manifest.dependencies = {...manifest.dependencies, ...dependencies, ...Object.fromEntries(packed)}
  fs.writeFileSync(manifestPath, JSON.stringify({...manifest, private: true}, undefined, 2))
  mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier'], folder)
  assertIsolated(folder)

  return {
    folder,
    read: (path) => fs.readFileSync(join(folder, path), 'utf8'),
    write: (files) => writeFiles(folder, files)
  }
}

/** The folder of the VS Code extension, as an install leaves it. */
export function unpackedExtension() {
  const packed = dirname(tarballs()[0])
  const vsix = fs.readdirSync(packed).find((name) => name.endsWith('.vsix'))
  const {unzipSync} = createRequire(fromRoot('packages/docara-language-server/package.json'))('fflate')
  const folder = join(tempFolder(unzipSync(fs.readFileSync(join(packed, vsix)))), 'extension')
  assertIsolated(folder)
  return folder
}

const mediaTypes = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.vtt': 'text/vtt'
}

/** Serves a built site on loopback until the current test file ends, and gives its origin. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const path = join(folder, decodeURIComponent(new URL(request.url, 'http://localhost').pathname))
    const file = [path, `${path}.html`, join(path, 'index.html')].find(
      (file) => file.startsWith(folder) && fs.existsSync(file) && fs.statSync(file).isFile()
    )
    if (file) {
      response.writeHead(200, {'content-type': mediaTypes[extname(file)] ?? 'application/octet-stream'})
      response.end(fs.readFileSync(file))
    } else {
      // The browser asks for an icon that no page names.
      response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  cleanUps.push(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/**
 * Opens `url` in a Chromium that lasts for the current test. `errors` gathers the console's errors and warnings and
 * what is thrown, which is how React and Vue report a failed hydration. `visit` goes on to another URL.
 * `options` are Playwright's for a page, such as `viewport` and `colorScheme`.
 */
export async function openPage(url, options = {}) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage(options)

  const errors = []
  page.on('pageerror', (error) => errors.push(String(error)))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) errors.push(`${message.text()} (${message.location().url})`)
  })
  await page.route(
    ({hostname}) => hostname !== '127.0.0.1' && hostname !== 'localhost',
    (route) => route.abort()
  )

  const visit = (url) => page.goto(url, {waitUntil: 'networkidle'})
  await visit(url)
  return {page, errors, visit}
}

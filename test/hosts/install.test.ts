import {cpSync, existsSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {pluginPackages} from '../../scripts/workspace.mjs'
import {fromRoot, mustRun, run, tempFolder} from '../support/files'

const generated = /^(?:\.git|\.astro|node_modules|dist|build_\w+)$/
const timeout = 600_000
const tool = (path, ...args) => run(process.execPath, [fromRoot('test/hosts/node_modules', path), ...args])

function expectWorkingInstall(sources) {
  const compilerOptions = {strict: true, module: 'nodenext', target: 'es2022', lib: ['es2022', 'dom'], types: []}
  const project = tempFolder({
    'package.json': '{"type": "module"}',
    'tsconfig.json': JSON.stringify({compilerOptions}),
    'consumer.ts': readFileSync(new URL('consumer.ts', import.meta.url)),
    'style.ts': "import 'remark-docara-tags/style.css'"
  })
  const hosts = [
    'unified@11',
    'remark-parse@11',
    'remark-rehype@11',
    'rehype-stringify@10',
    'hastscript@9',
    'zod@4',
    'valibot@1'
  ]
  mustRun('npm', ['install', '--prefer-offline', ...sources, ...hosts], project)
  mustRun(process.execPath, [fromRoot('node_modules/typescript/bin/tsc')], project)

  expect(mustRun(process.execPath, ['consumer.js'], project)).toBe(
    'remark-docara-tags <figure class="quote first"><div style="columns: 3"><p>Press <kbd translate="no">Esc</kbd></p></div>' +
      '<figcaption>Anon</figcaption></figure>\n'
  )
  expect(existsSync(join(project, 'node_modules/astro'))).toBe(false)
  return project
}

function expectCleanPackage(tarball) {
  const publint = tool('publint/src/cli.js', 'run', tarball, '--strict')
  expect(publint.output).toContain('All good')
  const attw = tool('@arethetypeswrong/cli/dist/index.js', tarball, '--profile', 'esm-only', '--no-definitely-typed')
  expect(attw.status, attw.output).toBe(0)
}

function pack(folder, destination) {
  const name = mustRun('npm', ['pack', '--ignore-scripts', '--pack-destination', destination], folder).trim()
  return join(destination, name)
}

test('an install from git works and is typed', {timeout}, () => {
  // A repository of the work tree, so that what is not yet committed is tested too.
  const repository = tempFolder()
  cpSync(fromRoot(), repository, {recursive: true, filter: (path) => !generated.test(basename(path))})
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']]) mustRun('git', args, repository)

  const project = expectWorkingInstall([`git+${pathToFileURL(repository)}`])
  const tarball = join(project, 'root.tgz')
  cpSync(join(project, 'node_modules/remark-docara-tags'), join(project, 'package'), {recursive: true})
  mustRun('tar', ['czf', tarball, 'package'], project)
  expectCleanPackage(tarball)
})

test('the packed tarballs work and are typed', {timeout}, () => {
  const destination = tempFolder()
  const tarballs = pluginPackages.map((name) => pack(fromRoot('packages', name), destination))
  expectWorkingInstall(tarballs)
  for (const tarball of tarballs) expectCleanPackage(tarball)
})

test('the root has the dependencies and the exports of the packages that it stands for', () => {
  const manifest = (...path) => JSON.parse(readFileSync(fromRoot(...path, 'package.json'), 'utf8'))
  const names = pluginPackages
  const needed = names.flatMap((name) => Object.entries(manifest('packages', name).dependencies))
  expect(manifest().dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !names.includes(name))))
  expect(Object.keys(manifest().exports)).toEqual(Object.keys(manifest('packages/remark-docara-tags').exports))
})

import {symlinkSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {expect, onTestFinished, test, vi} from 'vitest'
import {fromRoot, run, shellEnv, tempFolder} from '../support/files'
import {assertIsolated} from '../support/isolation'

const own = {'node_modules/own/index.js': ''}

test('a folder may hold packages, and links to them', () => {
  const folder = tempFolder(own)
  symlinkSync('own', join(folder, 'node_modules/alias'))
  expect(() => assertIsolated(folder)).not.toThrow()
})

test('packages above a folder are foreign', () => {
  const above = tempFolder({...own, 'project/package.json': '{}'})
  expect(() => assertIsolated(join(above, 'project'))).toThrow(join(above, 'node_modules'))
})

test('a link into the workspace is foreign', () => {
  const folder = tempFolder(own)
  symlinkSync(fromRoot('packages/remark-docara-tags'), join(folder, 'node_modules/linked'))
  expect(() => assertIsolated(folder)).toThrow(join(folder, 'node_modules/linked'))
})

test('a command inherits neither the packages nor the commands of the workspace', () => {
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('NODE_PATH', join(tempFolder(own), 'node_modules'))
  vi.stubEnv('PATH', `${fromRoot('node_modules/.bin')}${delimiter}${process.env.PATH}`)
  expect(run(process.execPath, ['-e', 'require("own")'], tempFolder()).stderr).toContain('MODULE_NOT_FOUND')
  expect(shellEnv().PATH).not.toContain(fromRoot('node_modules'))
})

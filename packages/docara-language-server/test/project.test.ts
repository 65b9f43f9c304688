import {join} from 'node:path'
import {expect, test} from 'vitest'
import {tempFolder} from '../../../test/support/files'
import {Project} from '../dist/server/project.js'

test('a query that waits for a load ends when its project is stopped', async () => {
  const folder = tempFolder({'docara.config.mjs': 'export default () => new Promise(() => {})'})
  const project = new Project(join(folder, 'docara.config.mjs'), () => {})
  const answer = project.provide(() => undefined)
  await new Promise(setImmediate)
  project.stop()
  expect(await answer).toBeUndefined()
})

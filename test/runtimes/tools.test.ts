// The config's own tools, under Node's watch mode and when they fail.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {expect, onTestFinished, test} from 'vitest'
import {eventually, fromRoot, mustRun, shellEnv, tempFolder} from '../support/files'

const entry = (name) => JSON.stringify(fromRoot('packages/remark-docara-tags/dist', name))
const config = {'docara.config.ts': "import {a} from './a'\nexport default {a}", 'a.ts': 'export const a: number = 1'}

test('a config loads in watch mode, and from that run’s cache after it', async () => {
  const folder = tempFolder({
    ...config,
    'load.mjs': `import {loadConfig} from ${entry('config/index.js')}
      console.log('Result', await loadConfig('.', {cacheDir: 'cache'}).then(({config}) => config, String))`
  })
  const child = spawn(process.execPath, ['--watch', 'load.mjs'], {cwd: folder, env: shellEnv()})
  const closed = once(child, 'close')
  onTestFinished(() => child.kill() && closed)
  let output = ''
  child.stdout.on('data', (chunk) => (output += chunk))
  await eventually(() => expect(output).toMatch(/Result .*\n/))
  expect(output).toContain('Result { a: 1 }')
  expect(mustRun(process.execPath, ['load.mjs'], folder)).toBe('Result { a: 1 }\n')
})

test('a failure of esbuild’s process is kept neither in memory nor on disk', () => {
  // With a broken OpenSSL config in its environment, that process cannot start.
  const folder = tempFolder({
    ...config,
    'load.mjs': `import {configAt} from ${entry('project/page-config.js')}
      const load = () => { try { return configAt('docara.config.ts').config } catch (error) { return error.reason } }
      process.env.OPENSSL_CONF = 'broken.cnf'
      console.log(load())
      delete process.env.OPENSSL_CONF
      console.log(load())`,
    'broken.cnf': '[unclosed'
  })

  expect(mustRun(process.execPath, ['load.mjs'], folder)).toMatch(/^esbuild failed: .*\n\{ a: 1 \}\n$/)
})

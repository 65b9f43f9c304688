// Follows a page of the manual as a reader would: saves its files, runs its commands, and compares what they print.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {copyFileSync, mkdirSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {toString as textOf} from 'mdast-util-to-string'
import {expect, onTestFinished} from 'vitest'
import {endProcess, eventually, fromRoot, run, shellEnv, tempFolder, writeFiles} from '../support/files'
import {assertIsolated} from '../support/isolation'
import {bareParser} from '../support/pipeline'
import {tarballs} from './packed'

const npmSettings = 'export npm_config_prefer_offline=true npm_config_audit=false npm_config_update_notifier=false'
const warnings = /\bwarning\b/g

/** `shown` must be whole lines of the output, and `…` stands for any text. */
function patternOf(shown) {
  const escaped = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  return new RegExp(`^${escaped.replaceAll('…', '.*')}$`, 'm')
}

async function startServer(command, cwd) {
  // In a group of its own, so that what npx starts ends with it.
  const server = spawn('bash', ['-c', command], {cwd, env: shellEnv(), detached: true})
  const closed = once(server, 'close')
  onTestFinished(() => endProcess(() => process.kill(-server.pid), closed))
  let printed = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text))
  return eventually(() => /http:\/\/\S+(?=\s)/.exec(printed)?.[0] ?? expect.fail(printed))
}

/** Starts in an empty folder beside the tarballs. Gives the folder that the page ends in, and its server's address. */
export async function follow(page) {
  const home = tempFolder()
  const packed = dirname(tarballs()[0])
  for (const name of ['tarballs', 'project']) mkdirSync(join(home, name))
  for (const name of readdirSync(packed)) copyFileSync(join(packed, name), join(home, 'tarballs', name))

  const reader = {folder: join(home, 'project'), url: '', outputs: 0}
  let command = ''
  let printed: string | undefined
  function runCommand() {
    const script = `${npmSettings}\nexec 2>&1\n${command}\npwd > '${home}/folder'`
    const {status, output} = run('bash', ['-ec', script], reader.folder)
    expect(status, `${command}\n${output}`).toBe(0)
    reader.folder = readFileSync(join(home, 'folder'), 'utf8').trim()
    return output
  }

  let prose = ''
  for (const node of bareParser.parse(readFileSync(fromRoot(page), 'utf8')).children) {
    const [, file] = /^title="(.+)"$/.exec(node.meta) ?? []
    if (node.type !== 'code') prose += textOf(node)
    else if (file) {
      expect(prose, 'GitHub shows no title, so the text must name the file').toContain(file)
      writeFiles(reader.folder, {[file]: `${node.value}\n`})
      printed = undefined
    } else if (node.meta === 'run') {
      command = node.value
      printed = runCommand()
    } else if (node.meta === 'serve') reader.url = await startServer(node.value, reader.folder)
    else if (node.meta === 'output') {
      // After a file has changed, the reader runs the last command again.
      printed ??= runCommand()
      expect(printed, `${page}:${node.position.start.line}`).toMatch(patternOf(node.value))
      expect(printed.match(warnings), printed).toEqual(node.value.match(warnings))
      reader.outputs++
    } else expect(node.meta, `${page}:${node.position.start.line}`).toBeNull()
  }
  assertIsolated(home)
  return reader
}

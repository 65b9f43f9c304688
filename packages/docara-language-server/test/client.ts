// An editor's end of the protocol, over standard input and output.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {createMessageConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node'
import {eventually, shellEnv} from '../../../test/support/files'

const builtServer = fileURLToPath(new URL('../dist/server/cli.js', import.meta.url))

const all = (count) => ({valueSet: Array.from({length: count}, (_, index) => index + 1)})
/** What a current editor declares. */
export const modern = {
  codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}, isPreferredSupport: true},
  completion: {completionItem: {documentationFormat: ['markdown']}, completionItemKind: all(25)},
  documentSymbol: {symbolKind: all(26)},
  hover: {contentFormat: ['markdown']}
}

/** Starts a server in `root`. Files are named relative to that. `params` are added to those of `initialize`. */
export async function startServer(root, params = {}, command = [process.execPath, builtServer]) {
  const child = spawn(command[0], [...command.slice(1), '--stdio'], {cwd: root, env: shellEnv()})
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin)
  )
  const uriOf = (name) => (name.startsWith('untitled:') ? name : pathToFileURL(join(root, name)).href)
  const published = new Map()
  const versions = new Map()
  const seen = {stdout: '', stderr: '', messages: [], requests: [], edits: [], checks: []}

  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (data) => (seen[stream] += data))
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(params.uri, params))
  connection.onNotification('window/showMessage', ({message}) => seen.messages.push(message))
  connection.onNotification('$/logTrace', ({message}) => seen.checks.push(message))
  connection.onRequest('workspace/applyEdit', ({edit}) => seen.edits.push(edit) && {applied: true})
  connection.onRequest((method) => seen.requests.push(method) && null)
  connection.listen()

  await params.before?.(connection)
  const defaults = {processId: process.pid, rootUri: uriOf(''), capabilities: {textDocument: modern}, trace: 'messages'}
  const {capabilities} = await connection.sendRequest('initialize', {...defaults, ...params})
  connection.sendNotification('initialized', {})

  const request = (method, name, params = {}) =>
    connection.sendRequest(`textDocument/${method}`, {textDocument: {uri: uriOf(name)}, ...params})
  const change = (name, ...contentChanges) => {
    versions.set(name, versions.get(name) + 1)
    const textDocument = {uri: uriOf(name), version: versions.get(name)}
    connection.sendNotification('textDocument/didChange', {textDocument, contentChanges})
  }
  const write = (name, text) => {
    if (versions.has(name)) return change(name, {text})
    versions.set(name, 1)
    const textDocument = {uri: uriOf(name), languageId: 'markdown', version: 1, text}
    connection.sendNotification('textDocument/didOpen', {textDocument})
  }
  const latest = (name) => published.get(uriOf(name))?.diagnostics

  return {
    capabilities,
    connection,
    seen,
    uriOf,
    request,
    change,
    write,
    latest,
    close(name) {
      versions.delete(name)
      connection.sendNotification('textDocument/didClose', {textDocument: {uri: uriOf(name)}})
    },
    codes: (name) => latest(name)?.map(({code}) => code),
    /** The diagnostics of the page's last version, after `text` is written if there is one. */
    async diagnostics(name, text?) {
      if (text !== undefined) write(name, text)
      await eventually(() => {
        if (published.get(uriOf(name))?.version !== versions.get(name)) throw new Error(`${name}: ${seen.stderr}`)
      })
      return latest(name)
    },
    /** The labels of what can follow `text`. */
    async labels(name, text) {
      write(name, text)
      const lines = text.split('\n')
      const position = {line: lines.length - 1, character: lines.at(-1).length}
      return (await request('completion', name, {position})).map(({label}) => label)
    },
    /** Gives the exit code. */
    async stop({afterShutdown = () => {}} = {}) {
      const exited = once(child, 'close')
      await connection.sendRequest('shutdown')
      await afterShutdown()
      connection.sendNotification('exit')
      const [code] = await exited
      connection.dispose()
      return code
    }
  }
}

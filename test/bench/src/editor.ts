import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {fileURLToPath, pathToFileURL} from 'node:url'
import remarkDocaraTags from 'remark-docara-tags'
import {allTags} from 'remark-docara-tags/tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {
  createMessageConnection,
  type MessageConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter
} from 'vscode-languageserver-protocol/node'
import {median, printTable} from './measure.js'

const section = (index: number): string => `## Step ${index}

Open the **settings**, pick a *profile* and press !kbd[Enter]. See [the guide](/guide/${index}) if \`a != b\`.

!callout tip Before step ${index}
- keep a copy
- check the path
!endcallout

!tabs
!tab npm
\`\`\`sh
npm install tool
\`\`\`
!endtab
!tab pnpm
Use \`pnpm add\`.
!endtab
!endtabs

`
// 2,000 lines, of which the last gives a diagnostic.
const page = `${Array.from({length: 100}, (_, index) => section(index))
  .join('')
  .slice(0, -1)}!enddetails`

/** An editor with the page open in a real server, over standard input and output. */
class Editor {
  /** How many parses the server has told of. */
  parses = 0
  readonly #connection: MessageConnection
  readonly #uri: string
  #version = 0
  #onDiagnostics: (params: PublishDiagnosticsParams) => void = () => {}

  constructor(connection: MessageConnection, uri: string) {
    this.#connection = connection
    this.#uri = uri
    connection.onNotification('$/logTrace', () => void this.parses++)
    connection.onNotification('textDocument/publishDiagnostics', (params) => this.#onDiagnostics(params))
    connection.listen()
  }

  async open(): Promise<void> {
    const params = {processId: process.pid, rootUri: null, capabilities: {}, trace: 'messages'}
    await this.#connection.sendRequest('initialize', params)
    this.#connection.sendNotification('initialized', {})
    const textDocument = {uri: this.#uri, languageId: 'markdown', version: this.#version, text: page}
    this.#connection.sendNotification('textDocument/didOpen', {textDocument})
    await this.#diagnostics()
  }

  /** Types `keys` letters, `gap` ms apart. Gives the milliseconds from the last one to its diagnostics. */
  async type(keys: number, gap: number): Promise<number> {
    const at = {line: 1002, character: 0}
    for (let key = 0; key < keys; key++) {
      if (key > 0) await sleep(gap)
      const textDocument = {uri: this.#uri, version: ++this.#version}
      const contentChanges = [{range: {start: at, end: at}, text: 'a'}]
      this.#connection.sendNotification('textDocument/didChange', {textDocument, contentChanges})
    }
    const start = performance.now()
    await this.#diagnostics()
    return performance.now() - start
  }

  #diagnostics(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#onDiagnostics = ({version, diagnostics}) => {
        if (version !== this.#version) return
        if (diagnostics.length === 1 && diagnostics[0]?.range.start.line === 1999) resolve()
        else reject(new Error(`Expected one diagnostic, on the last line, got ${JSON.stringify(diagnostics)}`))
      }
    })
  }
}

async function raceEditor(editor: Editor): Promise<void> {
  const parser = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkDocaraTags, {tags: allTags})
  const timeParse = (): number => {
    const start = performance.now()
    parser.parse(page)
    return performance.now() - start
  }
  const cases = [
    {name: 'One key', keys: 1, rounds: 31},
    {name: 'A burst of 10 keys, 5 ms apart', keys: 10, rounds: 15},
    {name: 'A burst of 50 keys, 5 ms apart', keys: 50, rounds: 15}
  ]

  const rows: string[][] = []
  for (const {name, keys, rounds} of cases) {
    const samples: Array<{parse: number; wait: number; parses: number}> = []
    for (let round = -5; round < rounds; round++) {
      const parse = timeParse()
      await sleep(50)
      const before = editor.parses
      const wait = await editor.type(keys, 5)
      await sleep(50)
      if (round >= 0) samples.push({parse, wait, parses: editor.parses - before})
    }
    const [parse, wait] = [median(samples.map(({parse}) => parse)), median(samples.map(({wait}) => wait))]
    const mostParses = Math.max(...samples.map(({parses}) => parses))
    rows.push([name, `${wait.toFixed(0)} ms`, `${parse.toFixed(0)} ms`, (wait / parse).toFixed(2), `${mostParses}`])
  }
  printTable(['On 2,000 lines', 'Last key to diagnostics', 'One parse', 'Ratio', 'Parses, at most'], rows)
}

/** From a keystroke to diagnostics in the language server, against one parse of the page by remark. */
export async function benchmarkEditor(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'docara-editor-'))
  const cli = fileURLToPath(new URL('../../../packages/docara-language-server/dist/server/cli.js', import.meta.url))
  const server = spawn(process.execPath, [cli, '--stdio'], {cwd: folder, stdio: ['pipe', 'pipe', 'inherit']})
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin)
  )
  try {
    const editor = new Editor(connection, pathToFileURL(join(folder, 'page.md')).href)
    await editor.open()
    await raceEditor(editor)
  } finally {
    connection.dispose()
    server.kill()
    await once(server, 'exit')
    rmSync(folder, {recursive: true})
  }
}

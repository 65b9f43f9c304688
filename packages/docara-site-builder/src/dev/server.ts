// Tells the pages that it serves when to reload.
import {readFileSync} from 'node:fs'
import type {IncomingMessage, ServerResponse} from 'node:http'
import {isDeepStrictEqual} from 'node:util'
import {FileServer} from './file-server.js'
import type {PageWarning} from './warnings.js'

export interface DevState {
  /** Changes with the output. */
  version: string
  errors: string[]
  warnings: PageWarning[]
}

const eventsPath = '/.docara/events'
const clientPath = '/.docara/reload.js'
const client = readFileSync(new URL('../browser/reload.js', import.meta.url))

export class DevServer extends FileServer {
  readonly #listeners = new Set<ServerResponse>()
  #state: DevState = {version: '', errors: [], warnings: []}

  publish(change: Partial<DevState>): void {
    const state = {...this.#state, ...change}
    if (isDeepStrictEqual(state, this.#state)) return
    this.#state = state
    for (const listener of this.#listeners) this.#sendState(listener)
  }

  #sendState(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.#state)}\n\n`)
  }

  protected override respond(url: URL, request: IncomingMessage, response: ServerResponse): void {
    if (url.pathname === clientPath) response.writeHead(200, {'Content-Type': 'text/javascript'}).end(client)
    else if (url.pathname === eventsPath) {
      this.#listeners.add(response.writeHead(200, {'Content-Type': 'text/event-stream'}))
      response.on('close', () => this.#listeners.delete(response))
      this.#sendState(response)
    } else super.respond(url, request, response)
  }

  protected override pageEnd(): string {
    return `<script type="module" src="${clientPath}?${this.#state.version}"></script>`
  }
}

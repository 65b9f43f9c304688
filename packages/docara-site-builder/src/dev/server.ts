// Serves the output folder on loopback, and tells open pages when to reload.
import {once} from 'node:events'
import {readFileSync, realpathSync, statSync} from 'node:fs'
import {createServer, type IncomingMessage, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {join} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import send from 'send'
import {isWithin} from '../read/files.js'
import {decodeUrl} from '../site/sources.js'

export interface DevState {
  /** Changes with the output. */
  version: string
  errors: string[]
}

const eventsPath = '/.docara/events'
const clientPath = '/.docara/reload.js'
const client = readFileSync(new URL('../browser/reload.js', import.meta.url))
const loopbackHost = /^(?:(?:.+\.)?localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/
const emptyPage = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Not found</title><p>Not found.</p>'

export class DevServer {
  basePath = ''
  readonly #folder: string
  readonly #listeners = new Set<ServerResponse>()
  #state: DevState = {version: '', errors: []}

  constructor(folder: string) {
    this.#folder = folder
  }

  /** Returns the port. */
  async listen(port: number): Promise<number> {
    const server = createServer((request, response) => {
      try {
        this.#respond(request, response)
      } catch {
        response.writeHead(400).end('Bad request.')
      }
    })
    await once(server.listen(port, '127.0.0.1'), 'listening')
    return (server.address() as AddressInfo).port
  }

  publish(change: Partial<DevState>): void {
    const state = {...this.#state, ...change}
    if (isDeepStrictEqual(state, this.#state)) return
    this.#state = state
    for (const listener of this.#listeners) this.#sendState(listener)
  }

  #sendState(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.#state)}\n\n`)
  }

  /** The file at a path, unless it is one of the builder's records or a link leads out of the output. */
  #fileAt(path: string): string | undefined {
    try {
      const file = realpathSync(join(this.#folder, path))
      const isServed = isWithin(realpathSync(this.#folder), file) && !/(?:^|[\\/])\.(?!well-known\/)/.test(path)
      return isServed && statSync(file).isFile() ? file : undefined
    } catch {
      return undefined
    }
  }

  #respond(request: IncomingMessage, response: ServerResponse): void {
    const {pathname, search} = new URL(`http://localhost${request.url}`)
    response.setHeader('Cache-Control', 'no-store')
    // Another name for this address is another site's attempt to read the drafts.
    if (!loopbackHost.test(request.headers.host ?? '')) response.writeHead(403).end('Use localhost.')
    else if (pathname === clientPath) response.writeHead(200, {'Content-Type': 'text/javascript'}).end(client)
    else if (pathname === eventsPath) {
      this.#listeners.add(response.writeHead(200, {'Content-Type': 'text/event-stream'}))
      response.on('close', () => this.#listeners.delete(response))
      this.#sendState(response)
    } else if (this.basePath && (pathname === '/' || pathname === this.basePath)) {
      response.writeHead(302, {Location: `${this.basePath}/`}).end()
    } else if (pathname.startsWith(`${this.basePath}/`)) {
      const path = decodeUrl(pathname.slice(this.basePath.length))
      const file = this.#fileAt(path.endsWith('/') ? `${path}index.html` : path)
      if (file?.endsWith('.html')) this.#sendPage(response, 200, file)
      else if (file) send(request, encodeURI(file), {dotfiles: 'allow'}).pipe(response)
      else if (!this.#fileAt(`${path}/index.html`)) this.#sendPage(response, 404, this.#fileAt('404.html'))
      else response.writeHead(302, {Location: `${pathname.replace(/^\/+/, '/')}/${search}`}).end()
    } else this.#sendPage(response, 404, this.#fileAt('404.html'))
  }

  /** The script is added here, so that the output never holds it. */
  #sendPage(response: ServerResponse, status: number, file?: string): void {
    const page = file ? readFileSync(file) : emptyPage
    response.writeHead(status, {'Content-Type': 'text/html; charset=utf-8'}).write(page)
    response.end(`<script type="module" src="${clientPath}?${this.#state.version}"></script>`)
  }
}

// Serves the output folder on loopback, as a static host would.
import {once} from 'node:events'
import {readFileSync, realpathSync, statSync} from 'node:fs'
import {createServer, type IncomingMessage, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {join, posix} from 'node:path'
import {messageOf} from 'docara-tag-registry/internal'
import {isInside} from 'remark-docara-tags/internal-files'
import send from 'send'
import {decodeUrl} from '../site/sources.js'

const defaultPort = 3000
const loopbackHost = /^(?:(?:.+\.)?localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/
const emptyPage = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Not found</title><p>Not found.</p>'

export class FileServer {
  basePath = ''
  readonly #folder: string
  #port = 0

  constructor(folder: string) {
    this.#folder = folder
  }

  /** Without a port, takes the default one, or else any that is free. */
  async listen(port: number | undefined): Promise<void> {
    const server = createServer((request, response) => {
      try {
        response.setHeader('Cache-Control', 'no-store')
        // Another name for this address is another site's attempt to read the drafts.
        if (!loopbackHost.test(request.headers.host ?? '')) response.writeHead(403).end('Use localhost.')
        else this.respond(new URL(`http://localhost${request.url}`), request, response)
      } catch {
        response.writeHead(400).end('Bad request.')
      }
    })
    try {
      await once(server.listen(port ?? defaultPort, '127.0.0.1'), 'listening')
      this.#port = (server.address() as AddressInfo).port
    } catch (error) {
      if (port === undefined) return this.listen(0)
      throw new Error(`Cannot serve on port ${port} (${messageOf(error)}). Choose another with --port.`)
    }
  }

  announce(): void {
    console.log(`Serving http://127.0.0.1:${this.#port}${this.basePath}/ (Ctrl+C stops)`)
  }

  /** What is sent after each page, so that the output never holds it. */
  protected pageEnd(): string {
    return ''
  }

  protected respond({pathname, search}: URL, request: IncomingMessage, response: ServerResponse): void {
    if (this.basePath && (pathname === '/' || pathname === this.basePath)) {
      response.writeHead(302, {Location: `${this.basePath}/`}).end()
    } else if (pathname.startsWith(`${this.basePath}/`)) {
      const path = decodeUrl(pathname.slice(this.basePath.length))
      const file = this.#fileAt(path.endsWith('/') ? `${path}index.html` : path)
      if (file?.endsWith('.html')) this.#sendPage(response, 200, file)
      else if (file) send(request, encodeURI(file), {dotfiles: 'allow'}).pipe(response)
      else if (!this.#fileAt(`${path}/index.html`)) this.#sendPage(response, 404, this.#notFoundPage(path))
      else response.writeHead(302, {Location: `${pathname.replace(/^\/+/, '/')}/${search}`}).end()
    } else this.#sendPage(response, 404, this.#notFoundPage('/'))
  }

  /** The file at a path, unless it is one of the builder's records or a link leads out of the output. */
  #fileAt(path: string): string | undefined {
    try {
      const file = realpathSync(join(this.#folder, path))
      const isServed = isInside(realpathSync(this.#folder), file) && !/(?:^|[\\/])\.(?!well-known\/)/.test(path)
      return isServed && statSync(file).isFile() ? file : undefined
    } catch {
      return undefined
    }
  }

  /** The nearest `404.html` at or above a path. */
  #notFoundPage(path: string): string | undefined {
    const parent = posix.dirname(path)
    return this.#fileAt(`${path}/404.html`) ?? (parent === path ? undefined : this.#notFoundPage(parent))
  }

  #sendPage(response: ServerResponse, status: number, file?: string): void {
    const page = file ? readFileSync(file) : emptyPage
    response.writeHead(status, {'Content-Type': 'text/html; charset=utf-8'}).write(page)
    response.end(this.pageEnd())
  }
}

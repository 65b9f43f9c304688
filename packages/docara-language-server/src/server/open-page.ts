import {stampOf, statOf} from 'remark-docara-tags/internal-files'
import {
  type CancellationToken,
  type Connection,
  DiagnosticSeverity,
  LSPErrorCodes,
  Range,
  ResponseError
} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Check} from '../features/diagnostics.js'
import type {Board} from './board.js'
import {Checker} from './checker.js'
import type {OpenFiles} from './open-files.js'
import {identityOf, stampWhenRead} from './paths.js'
import type {Project} from './project.js'
import type {ArgsOf, Feature, ResultOf} from './providers.js'
import type {Query} from './worker-calls.js'
import type {Workspace} from './workspace.js'

/** What the pages of one server share. */
export interface Session {
  connection: Connection
  workspace: Workspace
  files: OpenFiles
  board: Board
  /** A page has started or ceased to read these files. */
  onReads(changed: string[]): void
}

/** Whether a document is Markdown or MDX, by its name or by what the client calls it. */
export function isPage({uri, languageId}: TextDocument): boolean {
  return /\.mdx?$/i.test(uri) || /markdown|mdx/.test(languageId)
}

/** A page in the editor: publishes its diagnostics, and takes requests about it to its project. */
export class OpenPage {
  project: Project
  readonly identity: string
  readonly checker = new Checker(() => this.#check())
  readonly #document: TextDocument
  readonly #session: Session
  /** The files that the last check depended on, with their stamps. */
  #reads = new Map<string, string>()
  #completions = 0
  #isClosed = false

  constructor(document: TextDocument, session: Session) {
    this.#document = document
    this.#session = session
    this.identity = identityOf(document.uri)
    this.project = session.workspace.projectOf(document.uri)
  }

  reads(identity: string): boolean {
    return this.#reads.has(identity)
  }

  /** Checks the page again if a file that it depends on has changed on disk. */
  followReads(): void {
    const changed = [...this.#reads].filter(([file, stamp]) => stampOf(statOf(file)) !== stamp)
    for (const [file] of changed) this.#reads.set(file, stampOf(statOf(file)))
    if (changed.length > 0) this.checker.changed()
  }

  /** A request that is out of date when its turn comes costs no parse. */
  async request<F extends Feature>(feature: F, args: ArgsOf<F>, token: CancellationToken): Promise<ResultOf<F>> {
    const {version} = this.#document
    const text = this.#document.getText()
    // An editor goes on filtering a list of suggestions while the author types, until it asks for another.
    const completion = feature === 'completionItems' ? ++this.#completions : undefined
    const isWanted = (): boolean =>
      !token.isCancellationRequested && (this.#document.version === version || completion === this.#completions)

    const {project} = this
    const result = await project
      .provide(() => (isWanted() ? {...this.#query(feature, args), text} : undefined))
      // A project that is dropped fails what it was doing.
      .catch((error: Error) => (project === this.project ? Promise.reject(error) : undefined))
    if (result !== undefined) return result as ResultOf<F>
    throw token.isCancellationRequested
      ? new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled')
      : new ResponseError(LSPErrorCodes.ContentModified, 'The page has changed')
  }

  close(): void {
    this.#isClosed = true
    this.checker.cancel()
    this.#session.board.post(this.identity, {[this.identity]: []})
    this.#session.onReads([...this.#reads.keys()])
  }

  #query(feature: Feature, args: unknown[]): Query {
    const {uri, languageId} = this.#document
    const {workspace, files} = this.#session
    const isMdx = /\.mdx$/i.test(uri) || languageId.includes('mdx')
    const others = this.project.hasReuse ? files.textsBeside(this.identity) : {}
    return {feature, args, text: this.#document.getText(), isMdx, home: workspace.homeOf(uri), others}
  }

  async #check(): Promise<number> {
    const {project} = this
    let {uri, version} = this.#document
    let start = performance.now()
    let startTime = Date.now()
    const checked = project.provide(() => {
      version = this.#document.version
      start = performance.now()
      startTime = Date.now()
      return this.#query('check', [])
    })
    const result = (await checked.catch(failure)) as Check | undefined
    const duration = performance.now() - start

    const isCurrent = !this.#isClosed && version === this.#document.version && project === this.project
    if (result && isCurrent) this.#publish(result, version, startTime)
    this.#session.connection.tracer.log(`Checked version ${version} of ${uri} in ${duration.toFixed(1)} ms`)
    // A failure may have taken long, and tells nothing of the next check.
    return checked.then(
      () => duration,
      () => 0
    )
  }

  #publish({own, inParts, reads}: Check, version: number, startTime: number): void {
    const before = this.#reads
    this.#reads = new Map(reads.map((file) => [file, stampWhenRead(file, startTime)]))
    // A page may include a section of itself.
    const all = [...own, ...(inParts[this.identity] ?? [])]
    this.#session.board.post(this.identity, {...inParts, [this.identity]: all}, version)
    const isInOne = (file: string): boolean => before.has(file) !== this.#reads.has(file)
    this.#session.onReads([...before.keys(), ...reads].filter(isInOne))
  }
}

function failure({message}: Error): Check {
  const reason = `The tags of this page could not be checked. ${message}.`
  const range = Range.create(0, 0, 1, 0)
  const own = [{range, severity: DiagnosticSeverity.Error, code: 'check-failed', source: 'docara', message: reason}]
  return {own, inParts: {}, reads: []}
}

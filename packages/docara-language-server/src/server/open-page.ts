import {
  type CancellationToken,
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  LSPErrorCodes,
  Range,
  ResponseError
} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {Checker} from './checker.js'
import type {Project} from './project.js'
import type {ArgsOf, Feature, ResultOf} from './providers.js'
import type {Query} from './worker-calls.js'

/** Whether a document is Markdown or MDX, by its name or by what the client calls it. */
export function isPage({uri, languageId}: TextDocument): boolean {
  return /\.mdx?$/i.test(uri) || /markdown|mdx/.test(languageId)
}

/** A page in the editor: publishes its diagnostics, and takes requests about it to its project. */
export class OpenPage {
  project: Project
  readonly checker = new Checker(() => this.#check())
  readonly #document: TextDocument
  readonly #connection: Connection
  #completions = 0
  #isClosed = false

  constructor(document: TextDocument, project: Project, connection: Connection) {
    this.#document = document
    this.project = project
    this.#connection = connection
  }

  /** A request that is out of date when its turn comes costs no parse. */
  async request<F extends Feature>(feature: F, args: ArgsOf<F>, token: CancellationToken): Promise<ResultOf<F>> {
    const {version} = this.#document
    const query = this.#query(feature, args)
    // An editor goes on filtering a list of suggestions while the author types, until it asks for another.
    const completion = feature === 'completionItems' ? ++this.#completions : undefined
    const isWanted = (): boolean =>
      !token.isCancellationRequested && (this.#document.version === version || completion === this.#completions)

    const {project} = this
    const result = await project
      .provide(() => (isWanted() ? query : undefined))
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
    this.#connection.sendDiagnostics({uri: this.#document.uri, diagnostics: []})
  }

  #query(feature: Feature, args: unknown[]): Query {
    const {uri, languageId} = this.#document
    return {feature, args, text: this.#document.getText(), isMdx: /\.mdx$/i.test(uri) || languageId.includes('mdx')}
  }

  async #check(): Promise<number> {
    const {project} = this
    let {uri, version} = this.#document
    let start = performance.now()
    const checked = project.provide(() => {
      version = this.#document.version
      start = performance.now()
      return this.#query('diagnostics', [])
    })
    const diagnostics = (await checked.catch(failure)) as Diagnostic[] | undefined
    const duration = performance.now() - start

    const isCurrent = !this.#isClosed && version === this.#document.version && project === this.project
    if (diagnostics && isCurrent) this.#connection.sendDiagnostics({uri, version, diagnostics})
    this.#connection.tracer.log(`Checked version ${version} of ${uri} in ${duration.toFixed(1)} ms`)
    // A failure may have taken long, and tells nothing of the next check.
    return checked.then(
      () => duration,
      () => 0
    )
  }
}

function failure({message}: Error): Diagnostic[] {
  const reason = `The tags of this page could not be checked. ${message}.`
  const range = Range.create(0, 0, 1, 0)
  return [{range, severity: DiagnosticSeverity.Error, code: 'check-failed', source: 'docara', message: reason}]
}

import {pathToFileURL} from 'node:url'
import {
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
  TextDocuments
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {Board, configs} from './board.js'
import {configDiagnostics} from './config-diagnostics.js'
import {OpenFiles} from './open-files.js'
import {isPage, OpenPage, type Session} from './open-page.js'
import {identityOf} from './paths.js'
import type {Project} from './project.js'
import {answerRequests} from './requests.js'
import {Workspace} from './workspace.js'

/** What a client may send as `initializationOptions`. */
export interface ClientOptions {
  /** `false`: no config is run, and pages get the shipped tags. */
  trusted?: boolean
  /** The client's command that opens the list of suggestions. */
  suggestCommand?: string
}

// Files are polled, as many clients cannot watch any, and none sees those outside its folders.
const pollMilliseconds = 500

export function serve(connection: Connection, version: string): void {
  const documents = new TextDocuments(TextDocument)
  const pages = new Map<string, OpenPage>()
  const workspace = new Workspace(onLoad)
  const files = new OpenFiles(workspace)
  const board = new Board(connection, files)
  const session: Session = {connection, workspace, files, board, onReads}
  let client: ClientCapabilities = {}
  let isTrusted = false

  connection.onInitialize((params) => {
    const options: ClientOptions = params.initializationOptions ?? {}
    client = params.capabilities
    isTrusted = options.trusted !== false
    if (isTrusted) for (const uri of foldersOf(params)) workspace.addFolder(uri)
    const capabilities = answerRequests(session, pages, params, options.suggestCommand)
    return {capabilities, serverInfo: {name: 'docara-language-server', version}}
  })

  connection.onInitialized(() => {
    setInterval(refresh, pollMilliseconds).unref()
    if (!isTrusted || !client.workspace?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
      for (const {uri} of removed) workspace.removeFolder(uri)
      for (const {uri} of added) workspace.addFolder(uri)
      refresh()
    })
  })

  documents.onDidOpen(({document}) => {
    pages.get(document.uri)?.close()
    files.add(document)
    if (isPage(document)) pages.set(document.uri, new OpenPage(document, session))
  })
  documents.onDidChangeContent(({document: {uri}}) => {
    pages.get(uri)?.checker.changed()
    textChanged(uri)
  })
  documents.onDidClose(({document: {uri}}) => {
    const page = pages.get(uri)
    pages.delete(uri)
    page?.close()
    files.delete(uri)
    textChanged(uri)
  })
  // For a client that sends only pages as documents. `text` is absent once the file is saved or closed.
  connection.onNotification('docara/unsaved', ({uri, text}: {uri: string; text?: string}) => {
    if (text === undefined) files.delete(uri)
    else files.add({uri, getText: () => text})
    textChanged(uri)
  })
  documents.onDidSave(refresh)
  connection.onDidChangeWatchedFiles(refresh)

  process.on('exit', () => {
    for (const project of workspace.projects) project.stop()
  })
  // A signal would end the process without that event, and leave a worker behind that hangs.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => process.exit(1))
  documents.listen(connection)
  connection.listen()

  function refresh(): void {
    const inUse = new Set([...pages.values()].map(({project}) => project))
    if (workspace.dropStaleProjects(inUse)) board.post(configs, configDiagnostics(workspace.projects))
    const moved = [...pages].filter(([uri, page]) => {
      const before = page.project
      page.project = workspace.projectOf(uri)
      return page.project !== before
    })
    tagsChanged(moved.map(([, page]) => page))
    for (const project of workspace.projects) project.refresh()
    for (const page of pages.values()) page.followReads()
  }

  function textChanged(uri: string): void {
    const identity = identityOf(uri)
    board.forget(identity)
    for (const page of pages.values()) if (page.reads(identity)) page.checker.changed()
  }

  // A part has the variables of the pages that include it.
  function onReads(changed: string[]): void {
    for (const page of pages.values()) if (changed.includes(page.identity)) page.checker.changed()
  }

  function onLoad(project: Project): void {
    board.post(configs, configDiagnostics(workspace.projects))
    tagsChanged([...pages.values()].filter((page) => page.project === project))

    // Its pages would be full of unknown tags, and not every editor shows the diagnostics of a file that is not open.
    const [problem] = project.report.problems
    if (!problem || project.hasOwnTags) return
    const message = `${problem.file}:${problem.line}: ${problem.reason}`
    connection.sendNotification(ShowMessageNotification.type, {type: MessageType.Warning, message})
  }

  function tagsChanged(affected: OpenPage[]): void {
    if (affected.length === 0) return
    for (const page of affected) page.checker.changed()
    const ignore = (): void => {}
    if (client.workspace?.semanticTokens?.refreshSupport) connection.languages.semanticTokens.refresh().catch(ignore)
    if (client.workspace?.foldingRange?.refreshSupport) connection.languages.foldingRange.refresh().catch(ignore)
  }
}

function foldersOf({workspaceFolders, rootUri, rootPath}: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({uri}) => uri)
  if (rootUri) return [rootUri]
  return rootPath ? [pathToFileURL(rootPath).href] : []
}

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
import {createConfigPublisher} from './config-diagnostics.js'
import {isPage, OpenPage} from './open-page.js'
import type {Project} from './project.js'
import {answerRequests, capabilities} from './requests.js'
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
  const publishConfigProblems = createConfigPublisher(connection)
  let client: ClientCapabilities = {}
  let isTrusted = false

  connection.onInitialize((params) => {
    const options: ClientOptions = params.initializationOptions ?? {}
    client = params.capabilities
    isTrusted = options.trusted !== false
    if (isTrusted) for (const uri of foldersOf(params)) workspace.addFolder(uri)
    answerRequests(connection, pages, params, options.suggestCommand)
    return {capabilities, serverInfo: {name: 'docara-language-server', version}}
  })

  connection.onInitialized(() => {
    if (!isTrusted) return
    setInterval(refresh, pollMilliseconds).unref()
    if (!client.workspace?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
      for (const {uri} of removed) workspace.removeFolder(uri)
      for (const {uri} of added) workspace.addFolder(uri)
      refresh()
    })
  })

  documents.onDidOpen(({document}) => {
    if (!isPage(document)) return
    pages.get(document.uri)?.close()
    pages.set(document.uri, new OpenPage(document, workspace.projectOf(document.uri), connection))
  })
  documents.onDidChangeContent(({document}) => pages.get(document.uri)?.checker.changed())
  documents.onDidClose(({document}) => {
    pages.get(document.uri)?.close()
    pages.delete(document.uri)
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
    if (workspace.dropStaleProjects()) publishConfigProblems(workspace.projects)
    const moved = [...pages].filter(([uri, page]) => {
      const before = page.project
      page.project = workspace.projectOf(uri)
      return page.project !== before
    })
    tagsChanged(moved.map(([, page]) => page))
    for (const project of workspace.projects) project.refresh()
  }

  function onLoad(project: Project): void {
    publishConfigProblems(workspace.projects)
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

/** A client that names no folder is taken to work in the one where it started the server. */
function foldersOf({workspaceFolders, rootUri, rootPath}: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({uri}) => uri)
  return [rootUri ?? pathToFileURL(rootPath ?? process.cwd()).href]
}

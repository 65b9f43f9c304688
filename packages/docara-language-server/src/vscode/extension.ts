// The VS Code client. `scripts/pack-vsix.mjs` bundles it with the server.
import {CompletionItemKind, type ExtensionContext, window, workspace} from 'vscode'
import {LanguageClient, type Middleware, TransportKind} from 'vscode-languageclient/node'
import type {ClientOptions} from '../server/serve.js'
import {type PreviewApi, startPreview} from './preview.js'
import {onUnsaved} from './unsaved.js'

let client: LanguageClient | undefined

/** Linked editing renames the close marker by itself, and would double a suggestion's own edit of it. */
const provideCompletionItem: Middleware['provideCompletionItem'] = async (document, position, context, token, next) => {
  const result = await next(document, position, context, token)
  if (Array.isArray(result) && workspace.getConfiguration('editor', document).get('linkedEditing')) {
    for (const item of result) if (item.kind === CompletionItemKind.Struct) item.additionalTextEdits = undefined
  }
  return result
}

export function activate(context: ExtensionContext): PreviewApi {
  // Parts and snippets may have any extension.
  const watcher = workspace.createFileSystemWatcher('**/*')
  const server = {module: context.asAbsolutePath('dist/server/cli.js'), transport: TransportKind.ipc}
  const outputChannel = window.createOutputChannel('Docara tags', {log: true})
  client = new LanguageClient('docaraTags', 'Docara tags', server, {
    documentSelector: ['file', 'untitled'].flatMap((scheme) => [
      {scheme, language: 'markdown'},
      {scheme, language: 'mdx'}
    ]),
    outputChannel,
    synchronize: {fileEvents: watcher},
    middleware: {provideCompletionItem},
    initializationOptions: (): ClientOptions => ({
      // A window without a folder counts as trusted, though nobody was asked about its files.
      trusted: workspace.isTrusted && Boolean(workspace.workspaceFolders?.length),
      suggestCommand: 'editor.action.triggerSuggest'
    })
  })
  context.subscriptions.push(
    outputChannel,
    watcher,
    // The server gets pages as documents. A snippet's file may be of any language, for which it offers nothing.
    ...onUnsaved(({uri, languageId}, text) => {
      if (languageId === 'markdown' || languageId === 'mdx') return
      client?.sendNotification('docara/unsaved', {uri: uri.toString(), text}).catch(() => {})
    }),
    workspace.onDidGrantWorkspaceTrust(() => client?.restart())
  )
  // The preview does not wait for the server. The client itself shows a failure to start.
  client.start().catch(() => {})
  return startPreview(context, watcher)
}

export async function deactivate(): Promise<void> {
  await client?.stop()
}

// The VS Code client. `scripts/pack-vsix.mjs` bundles it with the server.
import {type ExtensionContext, window, workspace} from 'vscode'
import {LanguageClient, type Middleware, TransportKind} from 'vscode-languageclient/node'
import type {ClientOptions} from '../server/serve.js'

let client: LanguageClient | undefined

/** Linked editing renames the close marker by itself, and would double a suggestion's own edit of it. */
const provideCompletionItem: Middleware['provideCompletionItem'] = async (document, position, context, token, next) => {
  const result = await next(document, position, context, token)
  if (Array.isArray(result) && workspace.getConfiguration('editor', document).get('linkedEditing')) {
    for (const item of result) item.additionalTextEdits = undefined
  }
  return result
}

export async function activate(context: ExtensionContext): Promise<void> {
  const server = {module: context.asAbsolutePath('dist/server/cli.js'), transport: TransportKind.ipc}
  const outputChannel = window.createOutputChannel('Docara tags', {log: true})
  client = new LanguageClient('docaraTags', 'Docara tags', server, {
    documentSelector: ['file', 'untitled'].flatMap((scheme) => [
      {scheme, language: 'markdown'},
      {scheme, language: 'mdx'}
    ]),
    outputChannel,
    middleware: {provideCompletionItem},
    initializationOptions: (): ClientOptions => ({
      // A window without a folder counts as trusted, though nobody was asked about its files.
      trusted: workspace.isTrusted && Boolean(workspace.workspaceFolders?.length),
      suggestCommand: 'editor.action.triggerSuggest'
    })
  })
  context.subscriptions.push(
    outputChannel,
    workspace.onDidGrantWorkspaceTrust(() => client?.restart())
  )
  await client.start()
}

export async function deactivate(): Promise<void> {
  await client?.stop()
}

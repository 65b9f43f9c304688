import {realPath} from 'remark-docara-tags/internal-files'
import {
  CodeActionKind,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind
} from 'vscode-languageserver'
import {fileTriggers, triggerCharacters} from '../features/completion/suggestion.js'
import {tokenLegend} from '../features/token-legend.js'
import {applyFix, declaredFix, declaredHover, declaredItem, declaredLink, declaredSymbol} from './declared.js'
import type {OpenPage, Session} from './open-page.js'
import {editsForRenames} from './renames.js'

const capabilities: ServerCapabilities = {
  textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true},
  completionProvider: {triggerCharacters: [...triggerCharacters, ...fileTriggers]},
  definitionProvider: true,
  referencesProvider: true,
  hoverProvider: true,
  foldingRangeProvider: true,
  documentSymbolProvider: {label: 'Tags'},
  linkedEditingRangeProvider: true,
  semanticTokensProvider: {legend: tokenLegend, full: true},
  workspace: {
    workspaceFolders: {supported: true, changeNotifications: true},
    fileOperations: {willRename: {filters: [{scheme: 'file', pattern: {glob: '**/*'}}]}}
  }
}

/** Gives each request to its feature, and returns what the server offers this client. */
export function answerRequests(
  session: Session,
  pages: ReadonlyMap<string, OpenPage>,
  {capabilities: {textDocument: client = {}}, clientInfo}: InitializeParams,
  reopenCommand: string | undefined
): ServerCapabilities {
  const {connection, files} = session
  const snippets = client.completion?.completionItem?.snippetSupport === true
  // Without its snippets, Neovim turns a line ending into a NUL.
  const support = {snippets, oneLineOnly: !snippets && clientInfo?.name === 'Neovim', reopenCommand}
  const takesSymbolTree = client.documentSymbol?.hierarchicalDocumentSymbolSupport === true

  connection.onCompletion(async ({textDocument: {uri}, position, context}, token) => {
    const items = await pages
      .get(uri)
      ?.request('completionItems', [position, context?.triggerCharacter, support], token)
    return items?.map((item) => declaredItem(item, client))
  })
  connection.onCodeAction(async ({textDocument: {uri}, range, context: {only}}, token) => {
    if (only?.includes(CodeActionKind.QuickFix) === false) return []
    const fixes = await pages.get(uri)?.request('quickFixes', [uri, range], token)
    return fixes?.map((fix) => declaredFix(fix, client))
  })
  connection.onExecuteCommand(async ({command, arguments: [edit] = []}) => {
    if (command === applyFix) await connection.workspace.applyEdit({edit})
  })
  connection.onHover(async ({textDocument: {uri}, position}, token) => {
    const hover = await pages.get(uri)?.request('hover', [position], token)
    return hover && declaredHover(hover, client)
  })
  connection.onDefinition(async ({textDocument: {uri}, position}, token) => {
    const found = await pages.get(uri)?.request('definition', [position], token)
    return found && declaredLink(found, files.uriOf(realPath(found.path)), client)
  })
  connection.onReferences(async ({textDocument: {uri}}, token) => {
    const places = await pages.get(uri)?.request('references', [], token)
    return places?.map(({path, range}) => ({uri: files.uriOf(path), range}))
  })
  connection.workspace.onWillRenameFiles(({files: renames}) => editsForRenames(renames, session))
  connection.onFoldingRanges(({textDocument: {uri}}, token) => pages.get(uri)?.request('foldingRanges', [], token))
  connection.onDocumentSymbol(async ({textDocument: {uri}}, token) => {
    const symbols = await pages.get(uri)?.request('symbols', [uri, takesSymbolTree], token)
    return symbols?.map((symbol) => declaredSymbol(symbol, client)) as typeof symbols
  })
  connection.languages.onLinkedEditingRange(({textDocument: {uri}, position}, token) =>
    pages.get(uri)?.request('linkedEditingRanges', [position], token)
  )
  connection.languages.semanticTokens.on(
    ({textDocument: {uri}}, token) => pages.get(uri)?.request('semanticTokens', [], token) ?? {data: []}
  )

  const fixes: ServerCapabilities = client.codeAction?.codeActionLiteralSupport
    ? {codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]}}
    : {codeActionProvider: true, executeCommandProvider: {commands: [applyFix]}}
  return {...capabilities, ...fixes}
}

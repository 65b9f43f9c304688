import {
  CodeActionKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind
} from 'vscode-languageserver'
import {triggerCharacters} from '../features/completion/suggestion.js'
import {tokenLegend} from '../features/token-legend.js'
import type {OpenPage} from './open-page.js'

export const capabilities: ServerCapabilities = {
  textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true},
  completionProvider: {triggerCharacters: [...triggerCharacters]},
  codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]},
  hoverProvider: true,
  foldingRangeProvider: true,
  documentSymbolProvider: {label: 'Tags'},
  linkedEditingRangeProvider: true,
  semanticTokensProvider: {legend: tokenLegend, full: true},
  workspace: {workspaceFolders: {supported: true, changeNotifications: true}}
}

/** Gives each request to its feature. */
export function answerRequests(
  connection: Connection,
  pages: ReadonlyMap<string, OpenPage>,
  {capabilities: {textDocument: client}, clientInfo}: InitializeParams,
  reopenCommand: string | undefined
): void {
  const snippets = client?.completion?.completionItem?.snippetSupport === true
  // Without its snippets, Neovim turns a line ending into a NUL.
  const support = {snippets, oneLineOnly: !snippets && clientInfo?.name === 'Neovim', reopenCommand}
  const takesSymbolTree = client?.documentSymbol?.hierarchicalDocumentSymbolSupport === true

  connection.onCompletion(({textDocument: {uri}, position, context}, token) =>
    pages.get(uri)?.request('completionItems', [position, context?.triggerCharacter, support], token)
  )
  connection.onCodeAction(({textDocument: {uri}, range, context: {only}}, token) =>
    only?.includes(CodeActionKind.QuickFix) === false ? [] : pages.get(uri)?.request('quickFixes', [uri, range], token)
  )
  connection.onHover(({textDocument: {uri}, position}, token) => pages.get(uri)?.request('hover', [position], token))
  connection.onFoldingRanges(({textDocument: {uri}}, token) => pages.get(uri)?.request('foldingRanges', [], token))
  connection.onDocumentSymbol(({textDocument: {uri}}, token) =>
    pages.get(uri)?.request('symbols', [uri, takesSymbolTree], token)
  )
  connection.languages.onLinkedEditingRange(({textDocument: {uri}, position}, token) =>
    pages.get(uri)?.request('linkedEditingRanges', [position], token)
  )
  connection.languages.semanticTokens.on(
    ({textDocument: {uri}}, token) => pages.get(uri)?.request('semanticTokens', [], token) ?? {data: []}
  )
}

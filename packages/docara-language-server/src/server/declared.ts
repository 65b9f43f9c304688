// Brings results down to what a client has declared that it takes.
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toString as textIn} from 'mdast-util-to-string'
import {
  type CodeAction,
  type Command,
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type Hover,
  type Location,
  type LocationLink,
  MarkupContent,
  MarkupKind,
  Range,
  type SymbolInformation,
  SymbolKind,
  type TextDocumentClientCapabilities
} from 'vscode-languageserver'
import type {Definition} from '../features/definition.js'

/** For clients that take no edit in a code action. */
export const applyFix = 'docara.applyFix'

// Every client has the kinds up to this one, both of completions and of symbols.
const lastOldKind = 18
const olderKinds = new Map<number | undefined, CompletionItemKind>([
  [CompletionItemKind.Struct, CompletionItemKind.Class],
  [CompletionItemKind.Folder, CompletionItemKind.File]
])

export function declaredItem(item: CompletionItem, {completion}: TextDocumentClientCapabilities): CompletionItem {
  const {kind = CompletionItemKind.Text, documentation, preselect, insertTextMode} = item
  const {documentationFormat, preselectSupport, insertTextModeSupport} = completion?.completionItem ?? {}
  const hasKind = kind <= lastOldKind || completion?.completionItemKind?.valueSet?.includes(kind)
  const isPlain = MarkupContent.is(documentation) && !documentationFormat?.includes(MarkupKind.Markdown)
  return {
    ...item,
    kind: hasKind ? kind : (olderKinds.get(kind) ?? CompletionItemKind.Value),
    documentation: isPlain ? plainText(documentation.value) : documentation,
    preselect: preselectSupport ? preselect : undefined,
    insertTextMode: insertTextModeSupport ? insertTextMode : undefined
  }
}

export function declaredHover(found: Hover, {hover}: TextDocumentClientCapabilities): Hover {
  if (hover?.contentFormat?.includes(MarkupKind.Markdown) || !MarkupContent.is(found.contents)) return found
  return {...found, contents: {kind: MarkupKind.PlainText, value: plainText(found.contents.value)}}
}

export function declaredFix(fix: CodeAction, {codeAction}: TextDocumentClientCapabilities): CodeAction | Command {
  if (!codeAction?.codeActionLiteralSupport) return {title: fix.title, command: applyFix, arguments: [fix.edit]}
  return {...fix, isPreferred: codeAction.isPreferredSupport ? fix.isPreferred : undefined}
}

export function declaredSymbol<Item extends DocumentSymbol | SymbolInformation>(
  symbol: Item,
  client: TextDocumentClientCapabilities
): Item {
  if (client.documentSymbol?.symbolKind?.valueSet?.includes(symbol.kind)) return symbol
  const children = 'children' in symbol ? symbol.children?.map((child) => declaredSymbol(child, client)) : undefined
  return {...symbol, kind: SymbolKind.Class, children}
}

export function declaredLink(
  {line, origin}: Definition,
  uri: string,
  {definition}: TextDocumentClientCapabilities
): LocationLink[] | Location[] {
  const range = Range.create(line, 0, line, 0)
  if (!definition?.linkSupport) return [{uri, range}]
  return [{originSelectionRange: origin, targetUri: uri, targetRange: range, targetSelectionRange: range}]
}

function plainText(markdown: string): string {
  const blocks = fromMarkdown(markdown).children.map((block) =>
    block.type === 'list' ? block.children.map((item) => `- ${textIn(item)}`).join('\n') : textIn(block)
  )
  return blocks.join('\n\n')
}

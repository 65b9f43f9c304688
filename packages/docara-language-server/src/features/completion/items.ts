import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
  MarkupKind,
  type Position
} from 'vscode-languageserver-types'
import type {EditedPage} from '../../page/page.js'
import {suggestPaths} from './paths.js'
import {suggest} from './suggest.js'
import {type FileSuggestion, fileTriggers, type Suggestion} from './suggestion.js'
import {suggestVariables} from './variables.js'

/** What a client can do with an item. */
export interface ItemSupport {
  snippets: boolean
  /** It cannot insert a line ending, so the close line is left to the quick fix. */
  oneLineOnly: boolean
  /** The client's command that opens the list. */
  reopenCommand: string | undefined
}

const kinds: Record<(Suggestion | FileSuggestion)['kind'], CompletionItemKind> = {
  tag: CompletionItemKind.Struct,
  close: CompletionItemKind.Keyword,
  attribute: CompletionItemKind.Property,
  flag: CompletionItemKind.Constant,
  value: CompletionItemKind.EnumMember,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
  section: CompletionItemKind.Reference,
  region: CompletionItemKind.Reference,
  variable: CompletionItemKind.Variable
}

/** The suggestions at `position`, in the protocol's form. */
export function completionItems(
  page: EditedPage,
  position: Position,
  trigger: string | null | undefined,
  {snippets, oneLineOnly, reopenCommand}: ItemSupport
): CompletionItem[] {
  const offset = page.offsetAt(position)
  const fromFiles = suggestVariables(page, offset) ?? suggestPaths(page, offset)
  const suggestions =
    fromFiles ?? (fileTriggers.includes(trigger ?? '') ? [] : suggest(page, offset, trigger ?? undefined))
  return suggestions.map((suggestion, index) => {
    const {label, kind, detail, documentation, cursor, reopen, mirror} = suggestion
    const [text = ''] = oneLineOnly ? suggestion.text.split(page.lineEnding) : [suggestion.text]
    const isSnippet = snippets && cursor < text.length
    return {
      label,
      kind: kinds[kind],
      detail,
      documentation: documentation ? {kind: MarkupKind.Markdown, value: documentation} : undefined,
      sortText: String(index).padStart(4, '0'),
      preselect: kind === 'close' || undefined,
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      // The lines have their prefixes, which an editor's own indentation would double.
      insertTextMode: InsertTextMode.asIs,
      textEdit: {range: page.rangeOf(suggestion), newText: isSnippet ? toSnippet(suggestion) : text},
      additionalTextEdits: mirror && [{range: page.rangeOf(mirror), newText: mirror.text}],
      command: reopen && reopenCommand ? {title: 'Suggest', command: reopenCommand} : undefined
    }
  })
}

function toSnippet({text, cursor, body}: Omit<Suggestion, 'kind'>): string {
  const literal = (start: number, end?: number): string => text.slice(start, end).replace(/[$}\\]/g, '\\$&')
  const rest = body === undefined ? `$0${literal(cursor)}` : `$1${literal(cursor, body)}$0${literal(body)}`
  return literal(0, cursor) + rest
}

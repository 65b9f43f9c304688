import {furtherEdits} from 'micromark-extension-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import {type CodeAction, CodeActionKind, type Range} from 'vscode-languageserver-types'
import type {Page} from '../../page/page.js'
import {toDiagnostic} from '../diagnostics.js'
import {closeQuote, useListedValue} from './attributes.js'
import {addCloseLine, removeCloseLine} from './close-line.js'
import type {Fix} from './fix.js'

// For messages that name no replacement themselves.
const fixesByRule = new Map<string | undefined, (page: Page, message: VFileMessage) => Fix[]>([
  ['unclosed-tag', addCloseLine],
  ['stray-close', removeCloseLine],
  ['malformed-attribute', closeQuote],
  ['invalid-attribute', useListedValue]
])

/** The fixes for the messages on the lines of `range`. */
export function quickFixes(page: Page, uri: string, range: Range): CodeAction[] {
  return page.messages.flatMap((message) => {
    const {start, end} = page.rangeOf(page.spanOf(message.place))
    if (end.line < range.start.line || start.line > range.end.line) return []

    const fixes = message.expected?.length
      ? useExpected(page, message)
      : fixesByRule.get(message.ruleId)?.(page, message)
    return (fixes ?? []).map(({title, edits}, index) => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(page, message)],
      isPreferred: index === 0,
      edit: {changes: {[uri]: edits.map((edit) => ({range: page.rangeOf(edit), newText: edit.text}))}}
    }))
  })
}

function useExpected(page: Page, message: VFileMessage): Fix[] {
  const span = page.spanOf(message.place)
  const further = furtherEdits(message).map(({place, text}) => ({...page.spanOf(place), text}))
  return (message.expected ?? []).map((text) => ({
    title: titleFor(page.slice(span), text),
    edits: [{...span, text}, ...further].map((edit) => ({...edit, text: edit.text.replace(/\r?\n/g, page.lineEnding)}))
  }))
}

function titleFor(actual: string, expected: string): string {
  const line = expected.trim().replace(/\s*\n\s*/g, ' ')
  if (!line) return actual.trim() ? `Remove ${actual.trim()}` : 'Mend the white space'
  return expected.includes('\n') && line.endsWith(actual.trim()) ? 'Add a blank line' : `Change to ${line}`
}

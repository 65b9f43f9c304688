import {furtherEdits} from 'micromark-extension-docara-tags/internal'
import {anyMarker} from 'remark-docara-tags/internal-editor'
import type {VFileMessage} from 'vfile-message'
import {type CodeAction, CodeActionKind, type Range} from 'vscode-languageserver-types'
import type {EditedPage} from '../../page/page.js'
import {merged, usesOf} from '../../reuse/includers.js'
import {build, shownSpan, toDiagnostic} from '../diagnostics.js'
import {closeQuote, quoteLooseWords, removeAttribute, useListedValue} from './attributes.js'
import {addCloseLine, removeCloseLine} from './close-line.js'
import type {Fix} from './fix.js'
import {useNearest} from './misspelt.js'

// For messages that name no replacement themselves.
const fixesByRule = new Map<string | undefined, (page: EditedPage, message: VFileMessage) => Fix[]>([
  ['unclosed-tag', addCloseLine],
  ['stray-close', removeCloseLine],
  ['malformed-attribute', closeQuote],
  ['ignored-text', quoteLooseWords],
  ['unsafe-attribute', removeAttribute],
  ['invalid-attribute', useListedValue],
  ...['tag-warning', 'expand-error', 'unknown-value', 'unused-attribute'].map((rule) => [rule, useNearest] as const)
])

// An editor asks whenever the selection changes, and a close line is tried out by a parse.
const maxMessages = 20

/** The fixes for the messages on the lines of `range`. */
export function quickFixes(page: EditedPage, uri: string, range: Range): CodeAction[] {
  const inRange = [...page.messages, ...messagesOfReuse(page, range)].filter((message) => {
    const {start, end} = page.rangeOf(shownSpan(page, message))
    return end.line >= range.start.line && start.line <= range.end.line
  })
  return inRange.slice(0, maxMessages).flatMap((message) => {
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

/** They cost an expansion, so only where the lines have a marker of reuse. */
function messagesOfReuse(page: EditedPage, {start, end}: Range): VFileMessage[] {
  const lines = {start: page.lineAt(page.offsetAt(start)).start, end: page.lineAt(page.offsetAt(end)).end}
  if (!page.home?.reuse || !anyMarker.test(page.slice(lines))) return []
  return build(page, merged(usesOf(page))).messages.filter(({reasonInPart}) => reasonInPart === undefined)
}

function useExpected(page: EditedPage, message: VFileMessage): Fix[] {
  const span = page.spanOf(message.place)
  const further = furtherEdits(message).map(({place, text}) => ({...page.spanOf(place), text}))
  return (message.expected ?? []).map((text) => ({
    title: titleFor(page.slice(span), text),
    edits: [{...span, text}, ...further].map((edit) => ({...edit, text: edit.text.replace(/\r?\n/g, page.lineEnding)}))
  }))
}

/** Names the lines that change, as a fix may span a whole block. */
function titleFor(actual: string, expected: string): string {
  const linesOf = (text: string): string[] => text.split(/[\r\n]+/).map((line) => line.replace(/^[\s>]+|\s+$/g, ''))
  const before = new Set(linesOf(actual))
  const changed = linesOf(expected).filter((line) => line && !before.has(line))
  if (changed.length > 0) return `Change to ${changed.join(' … ')}`
  if (!expected.trim() && actual.replace(/[\s>]/g, '')) return `Remove ${actual.trim()}`
  const addedLines = expected.split('\n').length - actual.split('\n').length
  return addedLines > 0 ? 'Add a line break' : addedLines < 0 ? 'Join the lines' : 'Mend the spacing'
}

import type {VFileMessage} from 'vfile-message'
import {type Diagnostic, DiagnosticSeverity} from 'vscode-languageserver-types'
import type {Page} from '../page/page.js'
import {renderMessages} from '../page/render.js'
import type {Span} from '../page/span.js'

/** Every message that parsing and rendering the page gives. */
export function diagnostics(page: Page): Diagnostic[] {
  return [...page.messages, ...renderMessages(page)].map((message) => toDiagnostic(page, message))
}

export function toDiagnostic(page: Page, message: VFileMessage): Diagnostic {
  const {fatal, ruleId, reason} = message
  const {Error: error, Warning: warning, Information: info} = DiagnosticSeverity
  const severity = fatal ? error : fatal === false ? warning : info
  return {range: page.rangeOf(shownSpan(page, message)), severity, code: ruleId, source: 'docara', message: reason}
}

/** A message about several lines, such as a renderer's failure, is shown on the first that has text. */
export function shownSpan(page: Page, {place}: VFileMessage): Span {
  const span = page.spanOf(place)
  const start = span.start + Math.max(page.slice(span).search(/\S/), 0)
  const end = Math.min(span.end, page.lineAt(start).end)
  return end > start ? {start, end} : span
}

import {checkPage, type InPart, type PageCheck} from 'remark-docara-tags/internal-editor'
import {realPath} from 'remark-docara-tags/internal-files'
import type {VFileMessage} from 'vfile-message'
import {type Diagnostic, DiagnosticSeverity, Range} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import type {Span} from '../page/span.js'
import {trialOf, type Variables} from '../reuse/expand.js'
import {textOf} from '../reuse/files.js'
import {merged, usesOf} from '../reuse/includers.js'
import {withReuseHints} from './reuse-off.js'

/** A fault in a part has its bare reason too, which is the same for all pages that include the part. */
export type Finding = Diagnostic & InPart

export interface Check {
  own: Diagnostic[]
  /** By real path, the faults of the parts that the page includes. */
  inParts: Record<string, Finding[]>
  /** The real paths of the files that the result depends on. */
  reads: string[]
}

/** Every message that parsing, expanding and rendering the page gives. */
export function check(page: EditedPage): Check {
  const reads = new Set<string>()
  let built = build(page)
  // It may be a part, which its pages give variables and a tag to stand in.
  const isInDoubt = built.messages.length > 0 || page.messages.some(({ruleId}) => ruleId === 'misplaced-tag')
  const uses = isInDoubt ? usesOf(page, reads) : []
  if (uses.length > 0) built = build(page, merged(uses))
  const isForItsPages = ({ruleId, place}: VFileMessage): boolean =>
    ruleId === 'misplaced-tag' && page.tags.some((tag) => !tag.parent && tag.start === page.spanOf(place).start)

  const parsed = uses.length > 0 ? page.messages.filter((message) => !isForItsPages(message)) : page.messages
  const result: Check = {
    own: withReuseHints(
      page,
      parsed.map((message) => toDiagnostic(page, message)),
      parsed
    ),
    inParts: {},
    reads: []
  }
  for (const message of built.messages) {
    const diagnostic = toDiagnostic(page, message)
    const {reasonInPart}: VFileMessage & InPart = message
    if (reasonInPart === undefined || !message.file) result.own.push(diagnostic)
    else {
      const path = realPath(message.file)
      const range = rangeInPart(message, textOf(message.file, page.home?.reuse) ?? '')
      result.inParts[path] = [...(result.inParts[path] ?? []), {...diagnostic, range, reasonInPart}]
    }
  }
  return {...result, reads: [...new Set([...reads, ...built.reads].map(realPath))]}
}

export function build(page: EditedPage, variables: Variables = {}): PageCheck {
  return checkPage(trialOf(page, variables)) as PageCheck
}

/** A part's offsets count in a text without its front matter, but its lines are the file's. */
function rangeInPart({place, line = 1, column = 1}: VFileMessage, text: string): Range {
  const end = place && 'end' in place && place.end.line === line ? place.end.column - 1 : undefined
  return Range.create(line - 1, column - 1, line - 1, end ?? text.split('\n')[line - 1]?.length ?? column)
}

export function toDiagnostic(page: EditedPage, message: VFileMessage): Diagnostic {
  const {fatal, ruleId, reason} = message
  const {Error: error, Warning: warning, Information: info} = DiagnosticSeverity
  const severity = fatal ? error : fatal === false ? warning : info
  return {range: page.rangeOf(shownSpan(page, message)), severity, code: ruleId, source: 'docara', message: reason}
}

/** A message about several lines, such as a renderer's failure, is shown on the first that has text. */
export function shownSpan(page: EditedPage, {place}: VFileMessage): Span {
  const span = page.spanOf(place)
  const start = span.start + Math.max(page.slice(span).search(/\S/), 0)
  const end = Math.min(span.end, page.lineAt(start).end)
  return end > start ? {start, end} : span
}

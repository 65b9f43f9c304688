// Gathers the messages of a run, each once.
import {relative, resolve, sep} from 'node:path'
import {messageOf} from 'docara-tag-registry/internal'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {type Facts, type InPart, relocateMessages} from '../core/messages.js'

export interface Finding {
  /** From the working folder, with `/`. */
  file: string
  line: number
  column: number
  severity: 'error' | 'warning' | 'info'
  ruleId: string | undefined
  message: string
}

/** What is kept of a message, which holds on to its page. */
export type Message = Pick<VFileMessage, 'reason' | 'line' | 'column' | 'fatal' | 'ruleId'> &
  InPart &
  Facts & {file: string}

/** `given` may be anything that was thrown. `path` is its file, if it names none. */
export function messageFrom(given: unknown, path: string): Message {
  const {
    file,
    line,
    column,
    fatal,
    ruleId,
    reason = messageOf(given),
    reasonInPart,
    unknownVariable
  }: Partial<Message> = Object(given)
  return structuredClone({
    file: resolve(file || path),
    line,
    column,
    fatal,
    ruleId,
    reason,
    reasonInPart,
    unknownVariable
  }) as Message
}

export class Findings {
  readonly #byKey = new Map<string, Finding>()

  /** `path` is the file of a message that names none. */
  add(
    {file, line, column, fatal, ruleId, reason, reasonInPart}: Partial<Message> & {reason: string},
    path: string
  ): void {
    const place = {
      file: relative('.', resolve(file || path)).replaceAll(sep, '/'),
      line: line ?? 1,
      column: column ?? 1
    }
    const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
    // A part's fault is the same for each page that includes it.
    const key = JSON.stringify([place, reasonInPart ?? reason])
    const known = this.#byKey.get(key)
    if (!known || (known.severity !== 'error' && fatal))
      this.#byKey.set(key, {...place, severity, ruleId: ruleId ?? undefined, message: reason})
  }

  addPage(page: VFile): void {
    relocateMessages(page)
    for (const message of page.messages) this.add(message, page.path)
  }

  /** What reading or processing the page at `path` threw. */
  addFailure(error: unknown, path: string, page?: VFile): void {
    if (page) relocateMessages(page, error)
    this.add({...messageFrom(error, path), fatal: true}, path)
  }

  /** In the order of the files, and of their lines. */
  list(): Finding[] {
    return [...this.#byKey.values()].sort((a, b) =>
      a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1
    )
  }

  count(severity: Finding['severity']): number {
    return this.list().filter((finding) => finding.severity === severity).length
  }
}

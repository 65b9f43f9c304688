// Gathers the messages of a run, each once, and writes them out.
import {relative, resolve, sep} from 'node:path'
import {messageOf} from 'docara-tag-registry/internal'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {reporter} from 'vfile-reporter'
import {type InPart, relocateMessages} from '../core/messages.js'

export interface Finding {
  /** From the working folder, with `/`. */
  file: string
  line: number
  column: number
  severity: 'error' | 'warning' | 'info'
  ruleId: string | undefined
  message: string
}

type Message = Partial<Pick<VFileMessage, 'file' | 'line' | 'column' | 'fatal' | 'ruleId'>> & InPart & {reason: string}

export class Findings {
  readonly #byKey = new Map<string, Finding>()

  /** `path` is the file of a message that names none. */
  add({file, line, column, fatal, ruleId, reason, reasonInPart}: Message, path: string): void {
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
    const {file, line, column, ruleId, reasonInPart, reason = messageOf(error)}: Message = Object(error)
    this.add({file, line, column, ruleId, reason, reasonInPart, fatal: true} as Message, path)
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

/** The report that remark's command gives. It is empty if there is nothing to tell. */
export function asReport(findings: Finding[], color: boolean): string {
  const files = new Map<string, VFile>()
  for (const {file: path, line, column, severity, ruleId, message} of findings) {
    const file = files.get(path) ?? new VFile({path})
    files.set(path, file)
    file.message(message, {place: {line, column}, ruleId}).fatal = {error: true, warning: false, info: undefined}[
      severity
    ]
  }
  return files.size > 0 ? reporter([...files.values()], {color}) : ''
}

export function hasColours(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && stream.hasColors()
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

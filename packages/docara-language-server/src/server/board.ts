import type {Connection, Diagnostic} from 'vscode-languageserver'
import type {Finding} from '../features/diagnostics.js'
import type {OpenFiles} from './open-files.js'

/** By the identity of each file, its diagnostics. */
type Findings = Record<string, Finding[]>

/** The source of the problems of all configs. Every other source is a page. */
export const configs = 'configs'

/** A client has one list for a file. This joins what the file's own check finds with what its pages and configs do. */
export class Board {
  readonly #bySource = new Map<string, Findings>()
  readonly #versions = new Map<string, number | undefined>()
  readonly #connection: Connection
  readonly #files: OpenFiles

  constructor(connection: Connection, files: OpenFiles) {
    this.#connection = connection
    this.#files = files
  }

  /** Replaces all that `source` has found. `version` is that of the source's own text. */
  post(source: string, findings: Findings, version?: number): void {
    const before = this.#bySource.get(source)
    this.#bySource.set(source, findings)
    this.#versions.set(source, version)
    for (const file of new Set([...Object.keys(before ?? {}), ...Object.keys(findings)])) {
      if (file !== source && JSON.stringify(before?.[file]) === JSON.stringify(findings[file])) continue
      const uri = this.#files.uriOf(file)
      this.#connection.sendDiagnostics({uri, diagnostics: this.#listOf(file), version: this.#versions.get(file)})
    }
  }

  /** What others found in an edited file is at the wrong places, until they are checked again. */
  forget(file: string): void {
    for (const [source, findings] of this.#bySource) {
      if (source !== file && source !== configs && findings[file]) findings[file] = []
    }
  }

  #listOf(file: string): Diagnostic[] {
    const own = this.#bySource.get(file)?.[file] ?? []
    const keyOf = ({range, message, reasonInPart}: Finding): string =>
      `${range.start.line} ${range.start.character} ${reasonInPart ?? message}`
    const seen = new Set<string>()
    const others = [...this.#bySource].flatMap(([source, findings]) => (source === file ? [] : (findings[file] ?? [])))
    return [...own, ...others]
      .filter((diagnostic) => !seen.has(keyOf(diagnostic)) && seen.add(keyOf(diagnostic)))
      .map(({reasonInPart, ...diagnostic}) => diagnostic)
  }
}

import {readFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {type Connection, type Diagnostic, DiagnosticSeverity, Range} from 'vscode-languageserver'
import type {Project} from './project.js'
import type {ConfigProblem} from './worker-calls.js'

/** Returns a function that puts the problems of all configs on their files, and clears those that are mended. */
export function createConfigPublisher(connection: Connection): (projects: Project[]) => void {
  let marked: string[] = []

  return (projects) => {
    const byFile = new Map<string, Diagnostic[]>()
    for (const {report, hasOwnTags} of projects) {
      const outcome = hasOwnTags ? 'The last good tags stay in use.' : 'Only the shipped tags are in use.'
      for (const problem of report.problems) {
        const diagnostic = toDiagnostic(problem, report.isBroken ? outcome : undefined)
        byFile.set(problem.file, [...(byFile.get(problem.file) ?? []), diagnostic])
      }
    }
    for (const file of new Set([...marked, ...byFile.keys()])) {
      connection.sendDiagnostics({uri: pathToFileURL(file).href, diagnostics: byFile.get(file) ?? []})
    }
    marked = [...byFile.keys()]
  }
}

/** Only an error has an `outcome`. */
function toDiagnostic({file, line, reason, ruleId}: ConfigProblem, outcome: string | undefined): Diagnostic {
  return {
    range: Range.create(line - 1, 0, line - 1, lineLength(file, line)),
    severity: outcome ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: ruleId,
    source: 'docara',
    message: outcome ? `${reason}\n${outcome}` : reason
  }
}

function lineLength(file: string, line: number): number {
  try {
    return readFileSync(file, 'utf8').split(/\r\n?|\n/)[line - 1]?.length ?? 0
  } catch {
    return 0
  }
}

import {readFileSync} from 'node:fs'
import {realPath} from 'remark-docara-tags/internal-files'
import {type Diagnostic, DiagnosticSeverity, Range} from 'vscode-languageserver'
import type {Project} from './project.js'
import type {ConfigProblem} from './worker-calls.js'

/** The problems of all configs, by the real paths of their files. */
export function configDiagnostics(projects: Project[]): Record<string, Diagnostic[]> {
  const byFile: Record<string, Diagnostic[]> = {}
  for (const {report, hasOwnTags} of projects) {
    const outcome = hasOwnTags ? 'The last good tags stay in use.' : 'Only the shipped tags are in use.'
    for (const problem of report.problems) {
      const file = realPath(problem.file)
      byFile[file] = [...(byFile[file] ?? []), toDiagnostic(problem, report.isBroken ? outcome : undefined)]
    }
  }
  return byFile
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

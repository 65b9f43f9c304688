// The forms in which the command writes its messages.
import {relative, sep} from 'node:path'
import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import type {Finding, Findings} from './findings.js'

export const formats: Map<string, (findings: Findings, files: number) => string> = new Map([
  [
    'text',
    (findings: Findings, files: number) =>
      `${asReport(findings.list(), hasColours(process.stdout))}\n${summaryOf(findings, files)}`.trimStart()
  ],
  ['json', (findings: Findings) => JSON.stringify(findings.list(), undefined, 2)],
  [
    'github',
    (findings: Findings, files: number) => [...findings.list().map(asAnnotation), summaryOf(findings, files)].join('\n')
  ]
])

function summaryOf(findings: Findings, files: number): string {
  const [errors, warnings] = [counted(findings.count('error'), 'error'), counted(findings.count('warning'), 'warning')]
  return `Checked ${counted(files, 'file')}: ${errors}, ${warnings}, ${counted(findings.count('info'), 'info message')}.`
}

/** A command of GitHub Actions, which shows the message at its line in a pull request. */
function asAnnotation({file, line, column, severity, ruleId = 'docara-tags', message}: Finding): string {
  // GitHub takes the path from the top of the repository.
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/')
  const place = `file=${path.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column}`
  return `::${severity === 'info' ? 'notice' : severity} ${place},title=${ruleId}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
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

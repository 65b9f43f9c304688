import {displayPath, formatProblem} from '../problems.js'
import type {BuildResult} from '../stages.js'

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

function showLine(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

export function showProgress(stage: string, done: number, total: number): void {
  showLine(`${stage} [${'='.repeat(Math.round((20 * done) / total)).padEnd(20)}] ${done}/${total}`)
}

export function showProblems({problems}: Pick<BuildResult, 'problems'>): void {
  showLine('')
  for (const problem of problems) console.error(formatProblem(problem))
}

export function showSummary(
  {succeeded, problems, site, changed}: BuildResult,
  out: string,
  milliseconds: number
): void {
  const errors = problems.filter(({severity}) => severity === 'error').length
  const warnings = counted(problems.filter(({severity}) => severity === 'warning').length, 'warning')
  if (!succeeded || !site) {
    const cause = errors > 0 ? `${counted(errors, 'error')} and ${warnings}` : `${warnings} under --strict`
    console.error(`The build failed with ${cause}. The output is unchanged.`)
    return
  }
  const size = `${counted(site.pages.length, 'page')} in ${counted(site.languages.length, 'language')}`
  const time = `${(milliseconds / 1000).toFixed(2)} s`
  console.log(
    `Built ${size} into ${displayPath(out)} in ${time}: ${counted(changed.length, 'file')} changed, ${warnings}.`
  )
}

export function showSitemapHint({succeeded, site}: BuildResult): void {
  if (!succeeded || !site || site.config.origin || site.targets.get('sitemap.xml')?.kind !== 'sitemap') return
  console.log('Search engines need full URLs in sitemap.xml: set baseUrl to one, such as https://example.com/docs.')
}

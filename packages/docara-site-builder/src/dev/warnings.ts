import {formatProblem, type Problem} from '../problems.js'
import {urlOf} from '../site/pages.js'
import type {Site} from '../site/site.js'

export interface PageWarning {
  text: string
  /** The pages that show it. One about no page's file, such as the config or a menu, has none, and all show it. */
  urls?: string[] | undefined
}

/** Gives each warning the pages that are made of its file. */
export function warningsByPage(problems: Problem[], {pages, config}: Site): PageWarning[] {
  const warnings = problems.filter(({severity}) => severity === 'warning')
  const urls = new Map(warnings.map(({file}): [string, string[]] => [file, []]))
  for (const {file, content, path} of urls.size > 0 ? pages : []) {
    for (const source of [file, ...content.reads.map(([read]) => read)]) urls.get(source)?.push(urlOf(path, config))
  }
  return warnings.map((warning) => {
    const own = urls.get(warning.file)
    return {text: formatProblem(warning), urls: own?.length ? own : undefined}
  })
}

// Sorts the files under `source` by what becomes of them.
import {posix} from 'node:path'
import {codeExtensions} from '../config/bundle.js'
import type {SiteConfig} from '../config/load.js'
import {tagFolder} from '../config/tags.js'
import type {Problems} from '../problems.js'
import {listFiles} from '../read/files.js'

/** Paths relative to `source`. */
export interface Sources {
  all: Set<string>
  pages: string[]
  assets: string[]
  templates: string[]
}

export const markdownExtension = /\.(?:md|markdown|mdown)$/i

const hidden = /(?:^|\/)(?:_|\.(?!well-known\/|nojekyll$|htaccess$))|~$/
const blade = /\.blade\.\w+$/

function isTagCode(path: string): boolean {
  return (
    path.startsWith(`${tagFolder}/`) || (path.startsWith('helpers/') && codeExtensions.includes(posix.extname(path)))
  )
}

export function findSources({source}: SiteConfig, output: string, problems: Problems): Sources {
  const files = listFiles(source, output, problems)
  const sources: Sources = {all: new Set(files), pages: [], assets: [], templates: []}
  const unported: string[] = []
  for (const path of files) {
    const isTemplate = path.endsWith('.edge')
    if (isTemplate) sources.templates.push(path)
    if (blade.test(path)) {
      if (!sources.all.has(path.replace(blade, '.edge'))) unported.push(path)
    } else if (!hidden.test(path) && !path.endsWith('.php') && !isTagCode(path)) {
      sources[isTemplate || markdownExtension.test(path) ? 'pages' : 'assets'].push(path)
    }
  }
  if (unported.length > 0) {
    const which = unported.length > 1 ? `this one and ${unported.length - 1} more are` : 'this one is'
    const message = `.blade.php files are not run: ${which} left out. docs/site-builder/templates.md shows how to port one to .edge.`
    problems.warn({file: `${source}/${unported[0]}`}, message)
  }
  return sources
}

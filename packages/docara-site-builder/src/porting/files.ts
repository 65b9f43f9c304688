// Names the files of a Docara site that only PHP would run.
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import type {SiteConfig} from '../config/load.js'
import {collectionsLoader} from '../config/php-config.js'
import {Problems} from '../problems.js'
import {isBlank} from '../read/php-or-yaml.js'
import {readText} from '../read/text.js'
import {blade, type Sources} from '../site/sources.js'
import {isStockLoader} from './stock-loader.js'

const comments = /\/\*.*?\*\/|(?:\/\/|#)[^\n]*/gs

/** A PHP file's text, unless it is absent or does nothing. */
function codeOf(file: string): string | undefined {
  const text = existsSync(file) && (new Problems().attempt({file}, () => readText(file)) ?? 'unreadable')
  const isIdle = !text || isBlank(text.replace(/^\s*(?:use [^;\n]+;|return\s*\[\s*\];)/gm, ''))
  return isIdle ? undefined : text
}

function reportBlade({all}: Sources, source: string, problems: Problems): void {
  const unported = [...all].filter((path) => blade.test(path) && !all.has(path.replace(blade, '.edge')))
  if (unported.length === 0) return
  const which = unported.length > 1 ? `this one and ${unported.length - 1} more are` : 'this one is'
  const message = `.blade.php files are not run: ${which} left out. remark-docara-tags/docs/site-builder/porting.md shows how to port one to .edge.`
  problems.warn({file: `${source}/${unported[0]}`}, message)
}

export function reportUnportedFiles(config: SiteConfig, sources: Sources, problems: Problems): void {
  const {root, source, code} = config
  // A site that has moved to docara.config.ts may keep the files that it has ported.
  const isPorted = (...settings: object[]): boolean =>
    code?.loaded.file !== undefined && settings.some((setting) => Object.keys(setting).length > 0)
  reportBlade(sources, source, problems)

  const loader = join(root, collectionsLoader)
  const loaderCode = codeOf(loader)
  if (loaderCode && !isPorted(config.collections) && !isStockLoader(loaderCode, loader)) {
    const advice = 'Each language is a collection already; port the rest to "collections" in docara.config.ts.'
    problems.warn({file: loader}, `This differs from Docara's stock loader, and is not run. ${advice}`)
  }

  const {directives, conditions, components, componentAliases, includeAliases} = config
  const extensions = join(root, 'blade.php')
  if (codeOf(extensions) && !isPorted(directives, conditions, components, componentAliases, includeAliases)) {
    const advice = 'Port it to "directives", "conditions", "componentAliases" and "includeAliases" in docara.config.ts.'
    problems.warn({file: extensions}, `This PHP is not run. ${advice}`)
  }

  for (const file of [join(root, 'bootstrap.php'), join(source, '_core/bootstrap.php')]) {
    const listeners = /->\s*(?:beforeBuild|afterCollections|afterBuild)\b/
    if (!listeners.test(codeOf(file)?.replace(comments, '') ?? '')) continue
    const advice = 'Port them to scripts that run before or after the build, or to "remarkPlugins" and "rehypePlugins".'
    problems.warn({file}, `These event listeners are not run. ${advice}`)
  }

  // These are tools beside the build, which a site may still run by itself.
  const tools = {
    'translate.config.php': 'The build translates nothing. Pages that are translated already are built as any others.',
    'vite.config.js': 'The build does not run Vite. Run it first, and link what it writes into source/assets.'
  }
  for (const [name, message] of Object.entries(tools)) {
    const file = [join(root, name), join(source, '_core', name)].find(existsSync)
    if (file) problems.inform({file}, message)
  }
}

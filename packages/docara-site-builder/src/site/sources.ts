// Sorts the files under `source` by what becomes of them.
import {readFileSync} from 'node:fs'
import {join, posix, relative, resolve} from 'node:path'
import {isInside, realPath, secretByName, statOf, toPath} from 'remark-docara-tags/internal-files'
import {collectionOf} from '../collections/membership.js'
import type {SiteConfig} from '../config/load.js'
import {codeExtensions, tagFolder} from '../config/site-code.js'
import type {Link} from '../markdown/document.js'
import type {Problems} from '../problems.js'
import {isFolder, listFiles} from '../read/files.js'

/** Paths relative to `source`. */
export interface Sources {
  all: Set<string>
  pages: string[]
  assets: string[]
  templates: string[]
}

export const markdownExtension = /\.(?:md|markdown|mdown)$/i
export const pageExtensions = ['.md', '.markdown', '.mdown', '.edge']

const hidden = /(?:^|\/)(?:_|\.(?!well-known\/|nojekyll$|htaccess$))|~$/
/** What file managers, editors and merges leave behind. */
const litter =
  /(?:^|\/)(?:(?:eh)?thumbs(?:_vista)?\.db|desktop\.ini|icon\r|#[^/]*#|~\$[^/]*)$|\.(?:md|markdown|mdown|edge|php|ya?ml)\.(?:bak|orig|rej|sw[op]|tmp|save)$/i
/** What Netlify and Cloudflare read from the root of a site. */
const forHosts = /^_(?:redirects|headers|routes\.json)$/
export const blade = /\.blade\.\w+$/

export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function isTagCode(path: string): boolean {
  return (
    path.startsWith(`${tagFolder}/`) || (path.startsWith('helpers/') && codeExtensions.includes(posix.extname(path)))
  )
}

function reportMissingFolders({source, docsDir, collections, written}: SiteConfig, problems: Problems): void {
  const prefix = `${docsDir.replaceAll('/', '-')}-`
  for (const [name, {items}] of Object.entries(collections)) {
    const folders = [...(name.startsWith(prefix) ? [`${docsDir}/${name.slice(prefix.length)}`] : []), `_${name}`]
    if (items || folders.some((folder) => isFolder(`${source}/${folder}`))) continue
    problems.warn(
      written.placeOf('collections', name),
      `The collection "${name}" has no folder. Expected source/${folders[0]}.`
    )
  }
}

/** Names a file that is nearly one which the builder reads. */
function reportMisnamed(path: string, {source, docsDir}: SiteConfig, problems: Problems): void {
  const file = `${source}/${path}`
  const name = posix.basename(path)
  if (name !== path && forHosts.test(name)) {
    problems.inform({file}, `This file is not copied. To give it to your host, move it to source/${name}.`)
  }
  const [, stem] = /^[._]?(settings?|lang)\.(?:ya?ml|php|json|toml)$/i.exec(name) ?? []
  if (!stem || !path.startsWith(`${docsDir}/`) || /^\.(?:settings|lang)\.(?:ya?ml|php)$/.test(name)) return
  const isLabels = stem.toLowerCase() === 'lang'
  // A page may offer a `settings.json` of some other program for download.
  const isMeant = isLabels
    ? posix.dirname(posix.dirname(path)) === docsDir
    : /^(?:\s*["'])?(?:menu|title|order|showInMenu)["']?\s*[:=]|'menu'\s*=>/m.test(readFileSync(file, 'latin1'))
  const right = `.${isLabels ? 'lang' : 'settings'}.${name.endsWith('.php') ? 'php' : 'yaml'}`
  const what = isLabels ? 'labels' : 'settings'
  if (isMeant)
    problems.inform({file, line: 1}, `This file is not read. If it holds the folder's ${what}, name it "${right}".`)
}

export function findSources(config: SiteConfig, output: string, problems: Problems): Sources {
  const files = listFiles(config.source, output, problems)
  const sources: Sources = {all: new Set(files), pages: [], assets: [], templates: []}
  for (const path of files) {
    const isTemplate = path.endsWith('.edge')
    const isPage = isTemplate || markdownExtension.test(path)
    if (isTemplate) sources.templates.push(path)
    if (!isPage) reportMisnamed(path, config, problems)
    if (blade.test(path) || litter.test(path) || path.endsWith('.php') || isTagCode(path)) continue
    // The folder of a collection starts with an underscore too.
    const isItem = isPage && path.startsWith('_') && collectionOf(path, config) !== undefined
    if (!hidden.test(isItem ? path.slice(1) : path) || forHosts.test(path))
      sources[isPage ? 'pages' : 'assets'].push(path)
  }
  reportMissingFolders(config, problems)
  return sources
}

/** Adds the files that parts link to, which may stand beside them in a folder such as `_parts`. */
export function withPartAssets(
  sources: Sources,
  pages: {sourcePath: string; content: {links: Link[]}}[],
  config: SiteConfig
): Sources {
  const linked = pages.flatMap(({sourcePath, content}) =>
    content.links.flatMap(({href, part}) =>
      part ? posix.join(posix.dirname(sourcePath), decodeUrl(href.replace(/[?#].*/s, ''))) : []
    )
  )
  const isAsset = (path: string): boolean =>
    sources.all.has(path) && !/(?:^|\/)\.|\.(?:edge|php)$/.test(path) && !markdownExtension.test(path)
  const outside = linked.filter((path) => path.startsWith('../') && mayPublish(join(config.source, path), config))
  return {...sources, assets: [...new Set([...sources.assets, ...linked.filter(isAsset), ...outside])]}
}

/** Of what lies outside `source`, only images and videos, under the guards that a snippet's file has. */
function mayPublish(file: string, {root, reuse}: SiteConfig): boolean {
  const given = typeof reuse === 'object' ? (reuse.root ?? '.') : '.'
  const [top, real] = [realPath(resolve(root, toPath(given))), realPath(file)]
  const isMedia = (path: string): boolean => /\.(?:png|jpe?g|gif|svg|webp|avif|mp4|webm)$/i.test(path)
  return (
    isMedia(file) &&
    isMedia(real) &&
    isInside(top, real) &&
    !secretByName(relative(top, real)) &&
    statOf(real)?.isFile() === true
  )
}

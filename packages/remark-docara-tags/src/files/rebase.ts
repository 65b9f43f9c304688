import {join, relative, sep} from 'node:path'

// `@site/` and `~/` are the aliases of hosts.
const notRelative = /^(?:$|[#/?@~]|[a-z][a-z\d+.-]*:|!var\[)/i

/** `url`, which was written in the folder `from`, as it has to be written in the folder `to`. */
export function rebase(url: string, from: string, to: string): string {
  if (notRelative.test(url)) return url
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
  const asUrl = (folder: string): string => folder.replace(/[%?#]/g, encodeURIComponent)
  const way = relative(asUrl(to), join(asUrl(from), path)).replaceAll(sep, '/')
  const slash = way && /(?:^|\/)\.{0,2}$/.test(path) ? '/' : ''
  return `${/^\.\.(?:\/|$)/.test(way) ? '' : './'}${way}${slash}${rest}`
}

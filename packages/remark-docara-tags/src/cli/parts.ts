// Tells the parts among a folder's files, before any page is built. A part that only another edition includes is one too.
import {dirname} from 'node:path'
import {escapeRegex} from 'docara-tag-registry/internal'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import {attempt} from '../core/attempt.js'
import {isNamed, nodesIn} from '../core/nodes.js'
import {resolvePath} from '../reuse/files.js'
import {splitFragment, splitMarker} from '../reuse/tags/target.js'
import type {FoundPage} from './find-pages.js'
import {type Processors, readPage} from './processors.js'

/** Hosts build no page of such a file. */
export function hasPartName({name}: FoundPage): boolean {
  return /(?:^|\/)[_.]/.test(name)
}

/** The paths of those of `pages` that another one includes whole. */
export async function includedAmong(pages: FoundPage[], processors: Processors): Promise<Set<string>> {
  const included = new Set<string>()
  const candidates = pages.filter((page) => !hasPartName(page)).map(({path}) => path)
  for (const {path} of pages) {
    const file = attempt(() => readPage(path))
    // Most includes name a file that is known for a part already, and so need no parse.
    if (!file || !/!include\W(?![^\s\]]*(?<![^\s/"'[])_)/.test(String(file))) continue
    // What fails here is told when the page has its turn.
    const {processor, project} = (await processors.for(file).catch(() => undefined)) ?? {}
    const tree = project?.reuse && attempt(() => processor?.parse(file))
    for (const node of tree ? nodesIn(tree).filter((one) => isNamed(one, 'include')) : []) {
      const [written, fragment] = splitFragment(splitMarker((node as TagNode).meta)[0])
      if (fragment !== undefined) continue
      const target = resolvePath(written, dirname(path), project?.reuse?.settings.root ?? '.')
      const pattern = new RegExp(
        `^${target
          .split(/!var\[[^\]]*\]/)
          .map(escapeRegex)
          .join('[^/\\\\]+')}$`
      )
      for (const other of target.includes('!var[') ? candidates.filter((one) => pattern.test(one)) : [target]) {
        if (other !== path) included.add(other)
      }
    }
  }
  return included
}

import {toSettings} from 'docara-tag-registry/internal'
import {docaraTagsFromMarkdown} from 'mdast-util-docara-tags'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {docaraTags} from 'micromark-extension-docara-tags'
import {allTags} from '../../tags/all.js'
import type {Options} from '../plugin.js'

/** For each list of tags, whether a text ends inside a tag. With it, most pieces of an answer need no parse. */
const endings = new WeakMap<object, Map<string, boolean>>()
const spareEndings = 1000

/** Joins the blocks that one tag spans, for a host such as streamdown that parses each block of a text alone. */
export function joinBlocks(blocks: readonly string[], options?: Readonly<Options> | null): string[] {
  const {streaming: _, ...rest} = options ?? {}
  const tags = rest.tags ?? allTags
  const endsInside = endings.get(tags) ?? new Map<string, boolean>()
  endings.set(tags, endsInside)
  if (endsInside.size > blocks.length + spareEndings) endsInside.clear()

  const joined: string[] = []
  for (const [index, block] of blocks.entries()) {
    const previous = joined.at(-1) ?? ''
    if (previous && !endsInside.has(previous)) learn([previous, ...blocks.slice(index, -1)])
    joined.push(endsInside.get(previous) ? joined.pop() + block : block)
  }
  return joined

  function learn(finished: string[]): void {
    const settings = toSettings(rest, allTags)
    // A heading ends all that is open, but for a tag or a fence.
    const text = `${finished.join('')}\n#`
    const {children} = fromMarkdown(text, {
      extensions: [docaraTags(settings)],
      mdastExtensions: [docaraTagsFromMarkdown(settings)]
    })
    // Code too: after a raw body with a lone fence, the host takes the end of each fence for its start.
    const spans = children.filter(({type}) => type === 'customTag' || type === 'code')
    // Offsets start after a byte-order mark.
    let offset = text.startsWith('\ufeff') ? -1 : 0
    let group = ''

    for (const block of finished) {
      offset += block.length
      group += block
      const isInside = spans.some(
        ({position}) => (position?.start.offset ?? 0) < offset && offset < (position?.end.offset ?? 0)
      )
      endsInside.set(group, isInside)
      if (!isInside) group = ''
    }
  }
}

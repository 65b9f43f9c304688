import type {Settings} from 'docara-tag-registry/internal'
import {mayHoldMarkers, type TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {VFile} from 'vfile'
import {addMessage} from '../../core/messages.js'
import {blankedUpTo, findFrontMatter} from '../../files/front-matter.js'
import {readText} from '../../files/stored-page.js'
import {findMarkers} from './satteri/markers.js'
import type {Site} from './site.js'

const reason =
  'This tag stays text, as `mdx()` does not use the site’s Markdown pipeline. Move its `remarkPlugins` or ' +
  '`processor` to `markdown.processor`, and remove `extendMarkdownConfig: false`'

const count = (text: string, word: string): number => text.split(word).length

/** The first tag of an MDX page whose marker is still in the compiled `code`. */
function tagLeftAsText(source: string, code: string, settings: Settings): TagNode | undefined {
  const body = blankedUpTo(source, findFrontMatter(source)?.end)
  if (!mayHoldMarkers(body, settings.tags)) return undefined
  try {
    // The other pipeline may have the plugin itself, and the page may show markers in code too.
    return findMarkers(body, settings, {mdx: true, gfm: true, definitionList: false}, []).markers.find(
      ({start, end}) => {
        const [word] = /^[^\s"'\\[{<&]+/.exec(body.slice(start, end)) ?? []
        return word && count(code, word) >= count(source, word)
      }
    )?.tag
  } catch {
    // A tag that fails is no reason to stop a build that does not run it.
    return undefined
  }
}

/** A Vite plugin that warns of an `.mdx` page that was compiled out of the integration's sight, and lost its tags. */
export function checkMdx(site: Site): object {
  async function handler(code: string, path: string): Promise<undefined> {
    if (!path.endsWith('.mdx') || site.rendered.has(path)) return
    const file = new VFile({path, value: readText(path) ?? ''})
    const {settings} = site.projectOf(await site.configFor(file))
    const place = tagLeftAsText(String(file), code, settings)?.position
    if (!place) return
    addMessage(file, createMessage('unseen-page', reason, place))
    site.afterStep(file)
  }
  return {name: 'remark-docara-tags:mdx-check', transform: {filter: {id: /\.mdx$/}, handler}}
}

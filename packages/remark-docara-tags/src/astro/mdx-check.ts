import {readFileSync} from 'node:fs'
import {mayHoldMarkers} from 'mdast-util-docara-tags/internal'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {isFile} from '../config/find.js'
import {addMessage} from '../messages.js'
import {findMarkers} from './satteri/markers.js'
import type {Site} from './site.js'

const reason =
  'This tag stays text, as `mdx()` does not use the site’s Markdown pipeline. Move its `remarkPlugins` or ' +
  '`processor` to `markdown.processor`, and remove `extendMarkdownConfig: false`'

/** A Vite plugin that warns of an `.mdx` page that was compiled out of the integration's sight, with its markers left in. */
export function checkMdx({settings, reporter}: Site): object {
  function handler(code: string, path: string): undefined {
    if (!path.endsWith('.mdx') || reporter.hasSeen(path) || !isFile(path)) return
    const source = readFileSync(path, 'utf8')
    if (!mayHoldMarkers(source, settings.tags)) return
    const file = new VFile({path, value: source})
    const {markers} = findMarkers(source, settings, {mdx: true, gfm: true, definitionList: false}, [])
    // The other pipeline may have the plugin itself, and the page may show markers in code too.
    const count = (text: string, word: string): number => text.split(word).length
    const left = markers.find(({start, end}) => {
      const [word = ''] = /^[^\s"'\\[{<&]+/.exec(source.slice(start, end)) ?? []
      return word && count(code, word) >= count(source, word)
    })
    const options = {place: left?.tag.position, ruleId: 'unseen-page', source: 'remark-docara-tags'}
    if (left) addMessage(file, Object.assign(new VFileMessage(reason, options), {fatal: false}))
    reporter.report(file)
  }
  return {name: 'remark-docara-tags:mdx-check', transform: {filter: {id: /\.mdx$/}, handler}}
}

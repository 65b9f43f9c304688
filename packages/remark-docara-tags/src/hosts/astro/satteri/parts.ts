// Parses a text that a tag brings in as Sätteri parses the page, so that it has the same features.
import {createRequire} from 'node:module'
import type {Settings} from 'docara-tag-registry/internal'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {attempt} from '../../../core/attempt.js'
import type {Expansion} from '../../../core/expansion-types.js'
import type {AnyNode} from '../../../core/nodes.js'
import {DraftedPage} from './drafted-page.js'
import type {Dialect} from './markers.js'

type Satteri = Record<'markdownToMdast' | 'mdxToMdast', (text: string, options: object) => AnyNode>

const parsers = new WeakMap<Settings, Map<string, Expansion['parse']>>()

/** The same function for the same set-up, as parsed parts are cached by it. `root` is the URL of the site's folder. */
export function partParser(settings: Settings, dialect: Dialect, features: object, root: string): Expansion['parse'] {
  const key = JSON.stringify([dialect, features])
  const known = parsers.get(settings) ?? new Map<string, Expansion['parse']>()
  const parser = known.get(key) ?? parse
  parsers.set(settings, known.set(key, parser))
  return parser

  function parse(text: string): ReturnType<Expansion['parse']> {
    const toMdast = loadSatteri(root)[dialect.mdx ? 'mdxToMdast' : 'markdownToMdast']
    const page = new DraftedPage(new VFile(text), settings, dialect)
    for (;;) {
      try {
        return page.read(toMdast(page.draft.text, {features, position: true}), true)
      } catch (error) {
        if (!page.recoverFrom(error)) throw withPlace(error)
      }
    }
  }
}

/** The copy that the site's processor uses: that of its own `@astrojs/markdown-satteri`, or else of Astro's. */
function loadSatteri(root: string): Satteri {
  const name = '@astrojs/markdown-satteri'
  const fromSite = createRequire(root)
  const processor = attempt(() => fromSite.resolve(name)) ?? createRequire(fromSite.resolve('astro')).resolve(name)
  return createRequire(processor)('satteri')
}

function withPlace(error: unknown): unknown {
  const [, line, column, reason] = /^(\d+):(\d+): (.*)/s.exec(Object(error).message) ?? []
  return reason ? new VFileMessage(reason, {place: {line: Number(line), column: Number(column)}}) : error
}

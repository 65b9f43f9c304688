import {basename} from 'node:path'
import {defineTag, type Tag} from 'docara-tag-registry'
import {readsOwnMarker} from 'docara-tag-registry/internal'
import {nearestName} from 'mdast-util-docara-tags/internal'
import {pageStateOf} from '../../core/page-state.js'
import {schema} from '../../tags/kit/schema.js'
import {dedent, pickCode} from './code-lines.js'
import {readTarget, refuseLoose} from './target.js'

const attributes = {
  lines: 'The lines to show, such as `3-9`, `3-` or `3,7-9`.',
  lang: 'The language. By default it is the file’s extension.',
  title: 'A title for the code block.',
  meta: 'More words for the highlighter, as after a fence’s language.',
  vars: 'Fills in each `!var[name]` in the code.'
}

/** `!snippet PATH#region lines=3-9 lang=js title=a.js meta="{2}" vars`. */
export const snippet: Tag = defineTag({
  type: 'snippet',
  description: 'Code from a file, or from the region after `#`.',
  closeRegex: null,
  flags: ['vars'],
  [readsOwnMarker]: true,
  attrsSchema: schema(attributes),
  expand(node, page) {
    const target = readTarget(node.meta, page, ['vars'])
    const text = page.read(target.path)
    refuseLoose(target)
    const {lines: ranges, lang = languageOf(target.path), title, meta, vars, ...others} = target.attrs
    const [unknown] = Object.keys(others)
    if (unknown)
      throw new Error(
        `it has no attribute \`${unknown}\`. The nearest is \`${nearestName(unknown, Object.keys(attributes))}\``
      )

    const lines = pickCode(text, target.fragment, ranges, page.file)
    pageStateOf(page.file).reader?.charge(lines.reduce((sum, {length}) => sum + length + 1, 0))
    const value = dedent(lines)
    if (!value) throw new Error(`what it names in \`${target.path}\` is empty`)

    const quote = title?.includes('"') ? "'" : '"'
    const words = [title && `title=${quote}${title}${quote}`, meta, /^(?:|true)$/.test(vars ?? 'false') && 'vars']
    return {
      type: 'code',
      lang: lang || 'text',
      meta: words.filter(Boolean).join(' ') || null,
      value,
      data: {docaraFile: basename(target.path)} as object
    }
  }
})

/** Highlighters know most languages by their extensions, and `Dockerfile` and `Makefile` by those names. */
function languageOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase()
  if (/(?:^|\.)env(?:\.|$)/.test(name) && !/^env\./.test(name)) return 'dotenv'
  return /^(?:docker|make)file\b/.exec(name)?.[0] ?? /.\.([^.]+)$/.exec(name)?.[1] ?? 'text'
}

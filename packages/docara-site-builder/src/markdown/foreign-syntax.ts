// Points out the boxes and tabs of other generators, which no plugin has taken and so stay text.
import type {Root} from 'mdast'
import {sourceOf, sourcesOf} from 'remark-docara-tags/internal'
import {callout} from 'remark-docara-tags/tags'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'

const opener = /^(?:(:{3,}|!!!|\?\?\?\+?) *\{?([a-z][\w-]*)|=== +["“])/i
const sign = /:::|!!! |\?\?\?|=== /
// MkDocs has more kinds than a callout.
const otherKinds = /^(?:abstract|attention|bug|error|example|failure|hint|question|quote|seealso|success|summary|todo)$/

/** Nothing for what may as well be prose. */
function adviceOn(marks = '===', name = 'tabs'): string | undefined {
  const isKind = callout.kinds?.some((kind) => kind === name)
  const isBox = isKind || otherKinds.test(name)
  const block = (type: string, rest = ''): string => `Write "!${type}${rest}", and "!end${type}" after the content.`
  if (marks.startsWith('?')) return isBox ? block('details', ' Title') : undefined
  if (isBox) return block('callout', isKind ? ` ${name}` : '')
  if (marks === '!!!') return undefined
  if (/^(?:code-group|tabs?|tab-set)$/.test(name)) return block('tabs')
  return name === 'details' || name === 'steps' ? block(name) : `Define a tag "${name}". ${block(name)}`
}

export function reportForeignSyntax(tree: Root, file: VFile): void {
  if (!sourcesOf(file).some((source) => sign.test(source))) return
  visit(tree, 'text', ({value, position}, index, parent) => {
    if (!position || parent?.type !== 'paragraph') return
    const written = sourceOf(file, {type: 'text', position}).split('\n')
    for (const [row, line] of value.split('\n').entries()) {
      const [whole, marks, name] = (row > 0 || index === 0 ? opener.exec(line) : undefined) ?? []
      const isEscaped = !written[row]?.replace(/^[\s>]*/, '').startsWith(marks ?? '===')
      const advice = whole && !isEscaped && adviceOn(marks, name?.toLowerCase())
      const place = {line: position.start.line + row, column: 1}
      if (advice) file.info(`"${line.trim()}" is another tool's syntax, so it is shown as text. ${advice}`, place)
    }
  })
}

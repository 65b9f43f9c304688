import type {Element} from 'hast'
import {defineTagWithPlain, element, renderInline, renderTitle, schema, type Tag} from 'remark-docara-tags/tag-kit'

/** A file tree that folds without script. */
export const folders: Tag = defineTagWithPlain({
  type: 'folders',
  description: 'A file tree: `- folder`, `-- file`, and `(*)` to highlight one.',
  isContainer: false,
  baseAttrs: {class: 'files'},
  titleAttr: 'caption',
  attrsSchema: schema({caption: 'The caption.'}),
  renderer({attrs: all, meta}): Element {
    // A tag that borrows this renderer may have no `titleAttr`.
    const {caption = meta.args.join(' '), ...attrs} = all
    const entries = parseFolderTree(meta.raw ?? meta.innerRaw ?? '')
    return element(
      attrs.tag ?? 'div',
      attrs,
      caption && element('p', {class: 'files-caption'}, renderTitle(caption)),
      entries.length > 0 && renderList(entries, false)
    )
  },
  inlineRenderer: (node, children) => renderInline(node, children, 'caption')
})

function renderList(entries: Entry[], inFocus: boolean): Element {
  const items = entries.map((entry) => renderEntry(entry, inFocus || entry.isFocused))
  return element('ul', {}, items)
}

function renderEntry({kind, name, isFocused, children}: Entry, inFocus: boolean): Element {
  const item = {class: `files-${kind}${inFocus ? ' files-focus' : ''}`, 'aria-current': isFocused ? 'true' : undefined}
  const label = element(children.length > 0 ? 'summary' : 'span', {class: 'files-name'}, name)
  if (children.length === 0) return element('li', item, label)
  return element('li', item, element('details', {open: true}, label, renderList(children, inFocus)))
}

export interface Entry {
  /** A `note` is a line without dashes, which is kept as it is. */
  kind: 'folder' | 'file' | 'note'
  name: string
  isFocused: boolean
  children: Entry[]
}

// Deeper entries join the deepest level: hast utilities recurse, and would overflow the stack.
const maxLevels = 64
const dashes = /^(--?)(?!-)\s*(?=\S)/
const focusMark = /\(\s*(?:\*|focus|current)(?:\s*\|\s*(?:\*|focus|current))*\s*\)/gi

/** Reads the body of `!folders`. An entry lies in the nearest entry above it that is indented less. */
export function parseFolderTree(body: string): Entry[] {
  const root: Entry[] = []
  const open: Array<{indent: number; entry: Entry}> = []

  for (const line of body.split('\n')) {
    const text = line.trim()
    if (!text) continue
    const indent = columns(line.slice(0, line.length - line.trimStart().length))
    const entry = parseEntry(text)

    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
    // Authors line the names up, which indents `- folder` more than the `-- file` before it. A file holds nothing.
    const parent = open.at(-1)?.entry.children ?? root
    parent.push(entry)
    if (entry.kind === 'folder' && open.length < maxLevels) open.push({indent, entry})
  }
  return root
}

function parseEntry(text: string): Entry {
  const [prefix = '', marker] = dashes.exec(text) ?? []
  if (!marker) return {kind: 'note', name: text, isFocused: false, children: []}

  const label = text.slice(prefix.length)
  const parts = label.split(focusMark)
  const name = parts
    .map((part) => part.trim())
    .join(' ')
    .trim()
  return {kind: marker === '-' ? 'folder' : 'file', name: name || label, isFocused: parts.length > 1, children: []}
}

function columns(indentation: string): number {
  let width = 0
  for (const character of indentation) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}

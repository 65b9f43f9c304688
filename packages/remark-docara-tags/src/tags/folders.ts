import {defineTag, type Tag} from 'docara-tag-registry'
import type {Element} from 'hast'
import {element} from './element.js'
import {type Entry, parseFolderTree} from './folder-tree.js'
import {renderInline} from './inline.js'
import {renderTitle} from './render-title.js'
import {schema} from './schema.js'

/** A file tree that folds without script. */
export const folders: Tag = defineTag({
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

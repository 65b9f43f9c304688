import {defineTag, type Tag} from 'docara-tag-registry'
import type {Element} from 'hast'
import {h} from 'hastscript'
import {toProperties} from '../properties.js'
import {type Entry, parseFolderTree} from './folder-tree.js'

/** A file tree that folds without script. */
export const folders: Tag = defineTag({
  type: 'folders',
  isContainer: false,
  baseAttrs: {class: 'files'},
  renderer({attrs, meta}): Element {
    const entries = parseFolderTree(meta.raw ?? meta.innerRaw ?? '')
    const caption = meta.args.length > 0 ? h('p.files-caption', meta.args.join(' ')) : undefined
    const tree = entries.length > 0 ? renderList(entries, false) : undefined
    return {...h(attrs.tag ?? 'div', [caption, tree]), properties: toProperties(attrs)}
  }
})

function renderList(entries: Entry[], inFocus: boolean): Element {
  return h(
    'ul',
    entries.map((entry) => renderEntry(entry, inFocus || entry.isFocused))
  )
}

function renderEntry({kind, name, isFocused, children}: Entry, inFocus: boolean): Element {
  const className = inFocus ? [`files-${kind}`, 'files-focus'] : [`files-${kind}`]
  const item = {className, ariaCurrent: isFocused ? 'true' : undefined}
  if (children.length === 0) return h('li', item, h('span.files-name', name))
  return h('li', item, h('details', {open: true}, h('summary.files-name', name), renderList(children, inFocus)))
}

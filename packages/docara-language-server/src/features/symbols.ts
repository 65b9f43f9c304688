import {isTag} from 'mdast-util-docara-tags/internal'
import {toString as textIn} from 'mdast-util-to-string'
import {type DocumentSymbol, type SymbolInformation, SymbolKind} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import {bodyEnd, headOf, isBlock, type PageTag, partsOf} from '../page/page-tag.js'

/** The block tags, nested as they are in the page. */
export function symbols(page: EditedPage): DocumentSymbol[] {
  const top: DocumentSymbol[] = []
  const byTag = new Map<PageTag | undefined, DocumentSymbol>()
  for (const tag of page.tags.filter(isBlock)) {
    const symbol: DocumentSymbol = {
      ...labelsOf(page, tag),
      kind: SymbolKind.Struct,
      range: page.rangeOf({start: tag.start, end: bodyEnd(page.text, tag)}),
      selectionRange: page.rangeOf(tag.open),
      children: []
    }
    byTag.set(tag, symbol)
    const siblings = byTag.get(tag.parent)?.children ?? top
    siblings.push(symbol)
  }
  return top
}

/** For clients that take no tree. */
export function flattenSymbols(tree: DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return tree.flatMap(({name, kind, range, children = []}) => [
    {name, kind, location: {uri, range}, containerName},
    ...flattenSymbols(children, uri, name)
  ])
}

// The title is in the name, as that is what a search for a symbol matches.
function labelsOf(page: EditedPage, tag: PageTag): Pick<DocumentSymbol, 'name' | 'detail'> {
  const {spec, marker} = tag
  const parts = partsOf(tag)
  const titles = parts.filter(({key, token}) => key !== undefined && key === spec.titleAttr && 'value' in token)
  const words = titles.map(({token}) => ('value' in token ? token.value : ''))
  const inner = tag.node.children.flatMap((child) => (child.type === 'paragraph' ? child.children : child))
  const title = inner.find((child) => isTag(child) && child.name === 'title')
  if (title) words.push(textIn(title).replace(/\s+/g, ' ').trim())
  const name = [page.slice(headOf(tag)) || spec.type, marker.innerRaw, ...words].filter(Boolean).join(' ')
  const others = parts.filter((part) => !titles.includes(part))
  return {name, detail: others.map((part) => page.slice(part)).join(' ')}
}

// Marks whole words in a page. Pagefind's own marker also takes "log" in "catalog", and no word that spans elements.

/** These scripts put no spaces between words, so only Pagefind knows where one ends. */
export const unspaced: RegExp = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u

/** A word, or the part of it that one element holds. */
export interface MarkedWord {
  word: string
  mark: HTMLElement
}

interface Span {
  start: number
  end: number
}

/** The text nodes that may hold a `mark`, each with its place in their joined text. */
function textsIn(root: Element): (Span & {node: Text})[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  const texts: (Span & {node: Text})[] = []
  while (walker.nextNode()) {
    const node = walker.currentNode as Text
    const start = texts.at(-1)?.end ?? 0
    if (node.parentElement?.closest('script, style, svg, math, textarea, select')) continue
    texts.push({node, start, end: start + node.length})
  }
  return texts
}

/** Where the words stand whole. A node's edge ends a word, as two cells or blocks may have no space between them. */
function findWords(words: string[], text: string, edges: Set<number>): Span[] {
  const isEdge = (at: number): boolean => {
    const pair = text.slice(at - 1, at + 1)
    return edges.has(at) || !/^[\p{L}\p{M}\p{N}]{2}$/u.test(pair) || unspaced.test(pair)
  }
  const patterns = words.toSorted((a, b) => b.length - a.length).map((word) => word.replace(/[$(-+.?[-^{-}]/g, '\\$&'))
  return [...text.matchAll(new RegExp(patterns.join('|'), 'giu'))]
    .map(({0: found, index}) => ({start: index, end: index + found.length}))
    .filter(({start, end}) => isEdge(start) && isEdge(end))
}

/** Wraps each of the words in `mark`, and gives the marks in the page's order. */
export function markWords(root: Element, words: string[]): MarkedWord[] {
  const texts = textsIn(root)
  const text = texts.map(({node}) => node.data).join('')
  const found = findWords(words, text, new Set(texts.map(({start}) => start)))
  const marked: MarkedWord[] = []
  let index = texts.length - 1
  // From the end, as a mark shortens its node.
  for (const {start, end} of found.toReversed()) {
    for (let holder = texts[index]; holder && holder.end > start; holder = texts[--index]) {
      if (holder.start >= end) continue
      const range = new Range()
      range.setStart(holder.node, Math.max(start - holder.start, 0))
      range.setEnd(holder.node, Math.min(end, holder.end) - holder.start)
      const mark = Object.assign(document.createElement('mark'), {className: 'docara-hit'})
      range.surroundContents(mark)
      marked.push({word: text.slice(start, end).toLowerCase(), mark})
      // The word before may stand in the same node.
      if (holder.start <= start) break
    }
  }
  return marked.reverse()
}

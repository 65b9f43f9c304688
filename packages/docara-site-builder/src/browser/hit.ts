// Shows the words of a search hit, which the address carries: `?highlight=word&highlight=other#section`.
import {type MarkedWord, markWords} from './words.js'

export const hitParameter = 'highlight'

/** A tab's title stands for its panel. */
function holderOf(mark: Element): Element {
  return mark.closest('.docara-tab-label')?.nextElementSibling ?? mark
}

function isInSight({mark}: MarkedWord): boolean {
  return holderOf(mark).checkVisibility() && !holderOf(mark).matches('[hidden]')
}

/** Those under the address's heading. As in the index, a heading in a tab starts no section. */
function inSection(marked: MarkedWord[], content: Element): MarkedWord[] {
  const headings = [...content.querySelectorAll(':is(h1, h2, h3, h4, h5, h6)[id]:not(.docara-tab *)')]
  const index = headings.findIndex((heading) => location.hash === new URL(`#${heading.id}`, location.href).hash)
  const follows = (mark: Node, heading: Node | undefined): boolean =>
    Boolean(heading && heading.compareDocumentPosition(mark) & Node.DOCUMENT_POSITION_FOLLOWING)
  const own = marked.filter(
    ({mark}) => (index < 0 || follows(mark, headings[index])) && !follows(mark, headings[index + 1])
  )
  return own.length > 0 ? own : marked
}

/**
 * The marks of the block that has the most words. Of two such blocks, one with a word that is nowhere in sight wins, as
 * the reader would miss that word; then one that is in sight, and then the first.
 */
function bestOf(marked: MarkedWord[]): Element[] {
  const wordsInSight = new Set(marked.filter(isInSight).map(({word}) => word))
  const blocks = new Map<Element | null, MarkedWord[]>()
  for (const found of marked) {
    const block = found.mark.closest('.line, p, li, tr, pre, summary, label, figcaption, h1, h2, h3, h4, h5, h6, div')
    blocks.set(block, [...(blocks.get(block) ?? []), found])
  }
  const rankOf = (block: MarkedWord[]): number =>
    4 * new Set(block.map(({word}) => word)).size +
    2 * Number(block.some(({word}) => !wordsInSight.has(word))) +
    Number(block.some(isInSight))
  return [...blocks.values()].sort((a, b) => rankOf(b) - rankOf(a))[0]?.map(({mark}) => mark) ?? []
}

function openBoxesAround(element: Element): void {
  const box = element.closest('details > :not(summary)')?.parentElement
  if (!(box instanceof HTMLDetailsElement)) return
  box.open = true
  openBoxesAround(box)
}

function showMarks([mark, ...others]: Element[]): void {
  if (!mark) return
  // The tabs' script shows a panel for this event, as it does for the browser's own find.
  holderOf(mark).dispatchEvent(new Event('beforematch', {bubbles: true}))
  openBoxesAround(mark)
  // A line of code may scroll sideways, and should show the last mark too.
  others.at(-1)?.scrollIntoView({block: 'nearest', behavior: 'instant'})
  mark.scrollIntoView({block: 'center', behavior: 'instant'})
}

/** Marks the address's words. Gives the function that shows the best of them, for a later hit on the same page. */
export function setUpHit(): () => void {
  const words = new URLSearchParams(location.search).getAll(hitParameter).filter((word) => word.trim())
  const content = document.querySelector('.docara-content') ?? document.querySelector('main') ?? document.body
  const marked = words.length > 0 ? markWords(content, words) : []
  const best = (): Element[] => bestOf(inSection(marked, content))
  // In a task of its own, as the browser first scrolls to the address's heading.
  const show = (): void => void setTimeout(() => showMarks(best()))
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  // After a reload or Back, the reader's own place and tabs come back, but no browser opens a box again.
  if (visit?.type !== 'navigate') openBoxesAround(best()[0] ?? content)
  else if (visit.domContentLoadedEventStart > 0) show()
  else addEventListener('DOMContentLoaded', show)
  return show
}

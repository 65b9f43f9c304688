// The search dialog.
import {hitParameter, setUpHit} from './hit.js'
import {type Hit, SearchIndex} from './search-index.js'
import {unspaced} from './words.js'

/** The words that an excerpt marks, in the form that the page has, and those typed that lie outside the excerpt. */
function wordsOfHit(excerpt: Element, term: string): string[] {
  const bare = (word: string): string => word.replace(/^\p{P}+|\p{P}+$/gu, '')
  const marked = [...excerpt.querySelectorAll('mark')].map(({textContent}) => bare(textContent))
  // Without spaces, Pagefind may cut a text into other words than the reader does.
  if (unspaced.test(term) && excerpt.textContent.includes(term.trim())) return [term.trim()]
  const isMarked = (word: string): boolean => marked.some((other) => other.toLowerCase().includes(word.toLowerCase()))
  const typed = term.split(/\s+/).map(bare)
  return [...new Set([...marked, ...typed.filter((word) => !isMarked(word))])].filter(Boolean)
}

function toListItem(hit: Hit, term: string): HTMLElement {
  // The section with the most matches is where the reader wants to land.
  const [section] = hit.sub_results.toSorted((a, b) => b.locations.length - a.locations.length)
  const item = document.createElement('li')
  const link = item.appendChild(document.createElement('a'))
  link.appendChild(document.createElement('strong')).textContent = [...new Set([hit.meta.title, section?.title])]
    .filter(Boolean)
    .join(' › ')
  // Pagefind escapes an excerpt, and adds only <mark>.
  link.appendChild(document.createElement('span')).innerHTML = section?.excerpt ?? hit.excerpt
  const query = new URLSearchParams(wordsOfHit(link, term).map((word) => [hitParameter, word]))
  link.href = (section?.url ?? hit.url).replace(/(?=#|$)/, query.size > 0 ? `?${query}` : '')
  return item
}

function isShortcut({key, code, ctrlKey, metaKey, target}: KeyboardEvent): boolean {
  // A tab is a radio button, which takes no text.
  const isTyping = (target as Element).matches(':read-write, select')
  return (key === '/' && !isTyping) || (code === 'KeyK' && (ctrlKey || metaKey))
}

function editsText({key, ctrlKey, metaKey}: KeyboardEvent): boolean {
  return key === 'Backspace' || ([...key].length === 1 && !ctrlKey && !metaKey)
}

function setUpSearch(button: HTMLElement, dialog: HTMLDialogElement, showHit: () => void): void {
  const [input, list, status] = [dialog.querySelector('input'), dialog.querySelector('ul'), dialog.querySelector('p')]
  const {index: url = '', base = '/', notFound = '', failed = 'The search could not be loaded.'} = dialog.dataset
  if (!input || !list || !status) return
  const index = new SearchIndex(url, base)
  /** Ends once the list holds the hits of what was typed last. */
  let searching: Promise<void> | undefined

  const search = async (): Promise<void> => {
    const term = input.value
    const hits = await index.find(term).catch(() => null)
    if (hits === undefined || term !== input.value) return
    list.replaceChildren(...(hits ?? []).map((hit) => toListItem(hit, term)))
    status.textContent = !hits ? failed : term.trim() && hits.length === 0 ? notFound : ''
  }
  const firstHit = async (): Promise<HTMLElement | null> => {
    const term = input.value
    // Enter after a failure is a new try.
    if (status.textContent === failed) searching = search()
    await searching
    return dialog.open && term === input.value ? list.querySelector('a') : null
  }
  const open = (): void => {
    dialog.showModal()
    input.select()
    // This loads the index while the reader types.
    searching = search()
  }

  button.hidden = false
  button.addEventListener('click', open)
  document.addEventListener('keydown', (event) => {
    if (!isShortcut(event) || (dialog.open && event.key === '/')) return
    event.preventDefault()
    open()
  })
  input.addEventListener('input', () => {
    searching = search()
  })
  input.addEventListener('keydown', async (event) => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return
    event.preventDefault()
    const link = await firstHit()
    if (event.key === 'Enter') link?.click()
    else link?.focus()
  })
  list.addEventListener('keydown', (event) => {
    const stops = [input, ...list.querySelectorAll('a')]
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key]
    if (step) {
      event.preventDefault()
      stops[stops.indexOf(event.target as HTMLAnchorElement) + step]?.focus()
    } else if (editsText(event)) {
      input.focus()
      input.setSelectionRange(input.value.length, input.value.length)
    }
  })
  // In a search field, Escape would only clear the text.
  dialog.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing) return
    event.preventDefault()
    dialog.close()
  })
  dialog.addEventListener('click', ({target}) => {
    const link = (target as Element).closest('a')
    // A hit with this page's own words loads nothing.
    if (link?.pathname === location.pathname && link.search === location.search) showHit()
    if (target === dialog || (target as Element).closest('a, button')) dialog.close()
  })
}

const showHit = setUpHit()
const searchButton = document.getElementById('docara-search-button')
const searchDialog = document.querySelector<HTMLDialogElement>('#docara-search')
if (searchButton && searchDialog) setUpSearch(searchButton, searchDialog, showHit)

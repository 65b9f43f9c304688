// The search dialog.
interface Hit {
  url: string
  content: string
  excerpt: string
  meta: {title?: string}
  sub_results: {url: string; title: string; excerpt: string; locations: number[]}[]
}

interface Results {
  results: {id: string; data(): Promise<Hit>}[]
}

interface Pagefind {
  search(term: string): Promise<Results>
  options(options: {baseUrl: string; excerptLength: number}): Promise<void>
  debouncedSearch(term: string, options: object, delay: number): Promise<Results | null>
}

const maxHits = 20

// These scripts put no spaces between words, so only Pagefind knows where one ends.
const unspaced = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u

function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, '')
}

/**
 * For a word that no page has, Pagefind takes any that it starts with, such as "a" for "authentication". So a hit must
 * have each word as typed, or in another form, which a search in quotes finds.
 */
async function trueHits(pagefind: Pagefind, term: string, {results}: Results): Promise<Hit[]> {
  let found = await Promise.all(
    results.slice(0, maxHits).map(async ({id, data}) => {
      const hit = await data()
      return {id, hit, text: lettersOf(`${hit.meta.title} ${hit.content}`)}
    })
  )
  for (const word of term.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []) {
    const hasWord = ({text}: {text: string}): boolean => text.includes(lettersOf(word))
    if (unspaced.test(word) || found.every(hasWord)) continue
    const inOtherForm = new Set((await pagefind.search(`"${word}"`)).results.map(({id}) => id))
    found = found.filter((page) => hasWord(page) || inOtherForm.has(page.id))
  }
  return found.map(({hit}) => hit)
}

function toListItem(hit: Hit): HTMLElement {
  // The section with the most matches is where the reader wants to land.
  const [section] = hit.sub_results.toSorted((a, b) => b.locations.length - a.locations.length)
  const item = document.createElement('li')
  const link = item.appendChild(document.createElement('a'))
  link.href = section?.url ?? hit.url
  link.appendChild(document.createElement('strong')).textContent = [...new Set([hit.meta.title, section?.title])]
    .filter(Boolean)
    .join(' › ')
  // Pagefind escapes an excerpt, and adds only <mark>.
  link.appendChild(document.createElement('span')).innerHTML = section?.excerpt ?? hit.excerpt
  return item
}

const hitKey = 'docara-hit'

/** Notes a hit's words for the page that it leads to. Its URL names only the heading above them. */
function noteHit(link: Element): void {
  const words = [...link.querySelectorAll('mark')].map(({textContent}) => textContent ?? '')
  try {
    sessionStorage.setItem(hitKey, JSON.stringify(words))
  } catch {
    // The reader still lands on the heading.
  }
}

function takeHit(): string[] {
  try {
    const words = JSON.parse(sessionStorage.getItem(hitKey) ?? '[]')
    sessionStorage.removeItem(hitKey)
    return words
  } catch {
    return []
  }
}

/** Opens the tab or the folded block that has the words of a hit, unless they are in sight anyway. */
function revealHit(): void {
  const words = takeHit().map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, ''))
  const content = document.querySelector('.docara-content')
  if (!content || words.length === 0) return
  const heading = document.querySelector(':target')
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT)
  walker.currentNode = heading && content.contains(heading) ? heading : content
  let found = walker.nextNode()
  while (found && !words.some((word) => found?.textContent?.includes(word))) found = walker.nextNode()
  const element = found?.parentElement
  if (!element?.closest('[hidden], details:not([open]) > :not(summary)')) return
  // The tabs' script shows a panel for this event, as it does for the browser's own find.
  element.dispatchEvent(new Event('beforematch', {bubbles: true}))
  for (let box = element.closest('details'); box; box = box.parentElement?.closest('details') ?? null) box.open = true
  element.scrollIntoView({block: 'center'})
}

function setUpSearch(button: HTMLElement, dialog: HTMLDialogElement): void {
  const [input, list, status] = [dialog.querySelector('input'), dialog.querySelector('ul'), dialog.querySelector('p')]
  const {index = '', base = '/', notFound = ''} = dialog.dataset
  if (!input || !list || !status) return
  let loading: Promise<Pagefind> | undefined
  const load = (): Promise<Pagefind> => {
    loading ??= import(index).then(async (pagefind: Pagefind) => {
      await pagefind.options({baseUrl: base, excerptLength: 22})
      return pagefind
    })
    return loading
  }
  const open = (): void => {
    dialog.showModal()
    input.select()
    load()
  }

  button.hidden = false
  button.addEventListener('click', open)
  document.addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).matches('input, textarea, select, [contenteditable]')
    if (!((event.key === '/' && !isTyping) || (event.code === 'KeyK' && (event.ctrlKey || event.metaKey)))) return
    event.preventDefault()
    open()
  })
  input.addEventListener('input', async () => {
    const term = input.value
    const pagefind = await load()
    const search = await pagefind.debouncedSearch(term, {}, 100)
    const hits = search ? await trueHits(pagefind, term, search) : []
    if (!search || term !== input.value) return
    list.replaceChildren(...hits.map(toListItem))
    status.textContent = term.trim() && hits.length === 0 ? notFound : ''
  })
  dialog.addEventListener('click', ({target}) => {
    const link = (target as Element).closest('a')
    if (link) noteHit(link)
    // A hit on this very page loads nothing.
    if (link?.hash && link.pathname === location.pathname) setTimeout(revealHit)
    if (target === dialog || (target as Element).closest('a, button')) dialog.close()
  })
  dialog.addEventListener('keydown', (event) => {
    const stops = [input, ...list.querySelectorAll('a')]
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key]
    if (event.key === 'Enter' && event.target === input) stops[1]?.click()
    else if (event.key === 'Escape') dialog.close()
    else if (step) stops[stops.indexOf(event.target as HTMLAnchorElement) + step]?.focus()
    else return
    event.preventDefault()
  })
}

const searchButton = document.getElementById('docara-search-button')
const searchDialog = document.querySelector<HTMLDialogElement>('#docara-search')
if (searchButton && searchDialog) setUpSearch(searchButton, searchDialog)
addEventListener('load', revealHit)

export {}

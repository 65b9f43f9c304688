// The theme's only script: the switch for light and dark, search, and copying code. Everything else works without it.
interface Hit {
  url: string
  excerpt: string
  meta: {title?: string}
  sub_results: {url: string; title: string; excerpt: string; locations: number[]}[]
}

interface Pagefind {
  options(options: {baseUrl: string; excerptLength: number}): Promise<void>
  debouncedSearch(term: string, options: object, delay: number): Promise<{results: {data(): Promise<Hit>}[]} | null>
}

const maxHits = 20

function setUpThemeSwitch(button: HTMLElement): void {
  const {dataset} = document.documentElement
  const isDark = (): boolean =>
    dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  button.hidden = false
  button.ariaPressed = String(isDark())
  button.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark'
    button.ariaPressed = String(isDark())
    localStorage.setItem('docara-theme', dataset.theme)
  })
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
    const search = await (await load()).debouncedSearch(term, {}, 100)
    const hits = await Promise.all(search?.results.slice(0, maxHits).map((result) => result.data()) ?? [])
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

/** The button has no text and stands inside the block, so that a page keeps its structure and the code its text. */
function addCopyButton(pre: Element): void {
  const {copy = 'Copy', copied = 'Copied'} = document.body.dataset
  const button = document.createElement('button')
  Object.assign(button, {type: 'button', className: 'docara-copy', ariaLabel: copy, ariaLive: 'polite'})
  pre.addEventListener('scroll', () => button.style.setProperty('translate', `${pre.scrollLeft}px`))
  button.addEventListener('click', async () => {
    const code = pre.cloneNode(true) as Element
    // What a reader wants from a diff is the code after it.
    for (const line of code.querySelectorAll('.diff.remove')) {
      line.nextSibling?.remove()
      line.remove()
    }
    try {
      await navigator.clipboard.writeText(code.textContent?.replace(/\n$/, '') ?? '')
      button.ariaLabel = copied
      setTimeout(() => button.setAttribute('aria-label', copy), 2000)
    } catch {
      // Over plain HTTP there is no clipboard, so the reader is left to press the keys.
      getSelection()?.selectAllChildren(pre)
    }
  })
  pre.append(button)
}

/** Scrolls a long menu, but not the page, to its current entry. */
function reveal(menu: Element | null): void {
  const current = menu?.querySelector('[aria-current]')?.getBoundingClientRect()
  if (!menu || !current) return
  const box = menu.getBoundingClientRect()
  if (current.bottom > Math.min(box.bottom, innerHeight)) menu.scrollTop += current.top - box.top - box.height / 2
  if (current.right > box.right || current.left < box.left) menu.scrollLeft += current.left - box.left - box.width / 3
}

const themeButton = document.getElementById('docara-theme')
const searchButton = document.getElementById('docara-search-button')
const searchDialog = document.querySelector<HTMLDialogElement>('#docara-search')
if (themeButton) setUpThemeSwitch(themeButton)
if (searchButton && searchDialog) setUpSearch(searchButton, searchDialog)
for (const pre of document.querySelectorAll('.docara-content pre:has(> code)')) addCopyButton(pre)
addEventListener('load', revealHit)
reveal(document.getElementById('docara-sidebar'))
reveal(document.getElementById('docara-top-menu'))

export {}

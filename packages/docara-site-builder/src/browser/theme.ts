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

function addCopyButton(pre: Element): void {
  const {copy = 'Copy', copied = 'Copied'} = document.body.dataset
  const frame = document.createElement('div')
  const button = document.createElement('button')
  frame.className = 'docara-copy-frame'
  Object.assign(button, {type: 'button', className: 'docara-copy', textContent: copy, ariaLive: 'polite'})
  button.addEventListener('click', async () => {
    const code = pre.cloneNode(true) as Element
    // What a reader wants from a diff is the code after it.
    for (const line of code.querySelectorAll('.diff.remove')) {
      line.nextSibling?.remove()
      line.remove()
    }
    try {
      await navigator.clipboard.writeText(code.textContent?.replace(/\n$/, '') ?? '')
      button.textContent = copied
      setTimeout(() => button.replaceChildren(copy), 2000)
    } catch {
      // Over plain HTTP there is no clipboard, so the reader is left to press the keys.
      getSelection()?.selectAllChildren(pre)
    }
  })
  pre.replaceWith(frame)
  frame.append(pre, button)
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
reveal(document.getElementById('docara-sidebar'))
reveal(document.getElementById('docara-top-menu'))

export {}

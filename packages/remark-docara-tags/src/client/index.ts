/// <reference lib="dom" />
// Makes groups of tabs with one `sync` name follow each other, and lets the browser's find reach hidden panels.
// It imports nothing, so a site can copy it as one file.

const storagePrefix = 'docara-tabs:'

/** The chosen title for each `sync` name. It lasts for the page where storage is refused. */
const choices = new Map<string, string>()
/** The label that the reader or a link has picked in each group, or `undefined` in a known group with none. */
const picks = new WeakMap<Element, Element | undefined>()
let lastTarget: Element | null = null
let mayHide = false

function groups(): HTMLElement[] {
  return Array.from(document.querySelectorAll<HTMLElement>('.docara-tabs'))
}

function labelsOf(group: Element): Element[] {
  return Array.from(group.querySelectorAll(':scope>.docara-tab-label'))
}

// A title in Markdown may hold a footnote's number, which the panel's name does not.
function titleOf(label: Element): string {
  return (label.querySelector('.docara-title') && label.nextElementSibling?.ariaLabel) || `${label.textContent}`
}

function choiceFor(name: string): string | null {
  try {
    return choices.get(name) ?? localStorage.getItem(storagePrefix + name)
  } catch {
    return null
  }
}

/** Brings every group to its tab, also those that are new or that a framework has rendered again. */
function update(): void {
  // The target may come later than the address.
  const target = linkTarget()
  if (target !== lastTarget) pickAround(target)
  lastTarget = target

  for (const group of groups()) {
    const labels = labelsOf(group)
    // The reader may have clicked before this script came.
    if (!picks.has(group)) picks.set(group, group.querySelector(':scope>label:has(>:checked)') ?? undefined)
    const choice = group.dataset.sync && choiceFor(group.dataset.sync)
    const shown =
      labels.find((label) => label === picks.get(group)) ??
      labels.find((label) => titleOf(label) === choice) ??
      labels.find((label) => label.hasAttribute('data-selected')) ??
      labels[0]
    for (const label of labels) show(label, label === shown)
  }
}

function show(label: Element, isShown: boolean): void {
  const radio = label.querySelector('input')
  const panel = label.nextElementSibling
  if (radio && radio.checked !== isShown) radio.checked = isShown
  if (isShown) panel?.removeAttribute('hidden')
  else if (mayHide && panel?.matches('.docara-tab:not([hidden])')) panel.setAttribute('hidden', 'until-found')
}

function linkTarget(): Element | null {
  try {
    return location.hash ? document.getElementById(decodeURIComponent(location.hash.slice(1))) : null
  } catch {
    return null
  }
}

/** Picks each panel that `node` is or lies in. Other groups do not follow, as the reader has not chosen. */
function pickAround(node: Element | null): void {
  const label = node?.closest('.docara-tab-label+.docara-tab')?.previousElementSibling
  if (!label?.parentElement) return
  picks.set(label.parentElement, label)
  pickAround(label.parentElement)
}

function choose(label: Element, group: HTMLElement): void {
  const {top} = label.getBoundingClientRect()
  const {sync} = group.dataset
  const title = titleOf(label)
  if (sync) {
    for (const other of groups().filter(({dataset}) => dataset.sync === sync)) {
      // A group without that title stays as it is.
      const labels = labelsOf(other)
      const shown = labels.find((label) => !label.nextElementSibling?.hasAttribute('hidden'))
      picks.set(other, labels.find((label) => titleOf(label) === title) ?? shown)
    }
    choices.set(sync, title)
    try {
      localStorage.setItem(storagePrefix + sync, title)
    } catch {}
  }
  picks.set(group, label)
  pickAround(group)
  update()

  // Groups above may have changed in height. Whichever box scrolls puts the tab back under the pointer.
  for (let box = group.parentElement; box; box = box.parentElement) {
    box.scrollBy({top: label.getBoundingClientRect().top - top, behavior: 'instant'})
  }
}

/** Whether React has yet to hydrate the element. It would report an attribute that the server did not send. */
function awaitsReact(element: Element | null): boolean {
  const keys = `${Object.keys(element?.parentNode ?? {})}`
  if (!element || `${Object.keys(element)}`.includes('__reactFiber')) return false
  return keys.includes('__reactContainer') || awaitsReact(element.parentElement)
}

function startHiding(tries = 50): void {
  mayHide = !tries || !awaitsReact(groups()[0] ?? null)
  if (mayHide) update()
  else setTimeout(startHiding, 100, tries - 1)
}

if (typeof document !== 'undefined') {
  // The arrow keys click too, and a click on the tab that shows is a choice though no change.
  addEventListener(
    'click',
    ({target}) => {
      const label = (target as Element).closest?.('.docara-tab-label>input')?.parentElement
      if (label?.parentElement) choose(label, label.parentElement)
    },
    true
  )
  addEventListener('beforematch', ({target}) => {
    pickAround(target as Element)
    update()
  })
  addEventListener('hashchange', update)
  // A router's change of the address, where the browser tells of it.
  const {navigation} = globalThis as {navigation?: EventTarget}
  navigation?.addEventListener('currententrychange', update)
  new MutationObserver(update).observe(document, {childList: true, subtree: true})
  update()
  // After the code that imports this script, which may start React.
  queueMicrotask(startHiding)
}

export {}

/// <reference lib="dom" />
// Makes groups of tabs with one `sync` name follow each other, and lets the browser's find reach hidden panels.
// It imports nothing, so a site can copy it as one file.

const labelSelector = '.docara-tab-label'
const storagePrefix = 'docara-tabs:'

/** The chosen title for each `sync` name. It lasts for the page where storage is refused. */
const choices = new Map<string, string>()
/** The groups whose tab the reader, a link or a remembered choice has picked. */
const picked = new WeakSet<Element>()

const labelsOf = (group: Element): HTMLElement[] => [...group.querySelectorAll<HTMLElement>(`:scope>${labelSelector}`)]

// A title in Markdown may hold a footnote's number, which the panel's name does not.
const titleOf = (label: Element): string =>
  (label.querySelector('.docara-title') && label.nextElementSibling?.ariaLabel) || `${label.textContent}`

function choiceFor(name: string): string | null | undefined {
  try {
    return choices.get(name) ?? localStorage.getItem(storagePrefix + name)
  } catch {
    return undefined
  }
}

function show(group: Element, chosen: Element | undefined): void {
  for (const label of labelsOf(group)) {
    const panel = label.nextElementSibling
    const radio = label.querySelector('input')
    if (radio) radio.checked = label === chosen
    if (label === chosen) panel?.removeAttribute('hidden')
    else if (panel?.matches('.docara-tab:not([hidden])')) panel.setAttribute('hidden', 'until-found')
  }
}

function pick(group: Element, label: Element | undefined): void {
  if (!label) return
  picked.add(group)
  show(group, label)
}

/** Shows each panel that `node` is or lies in. The other groups stay, as the reader has not chosen. */
function reveal(node: Element | null | undefined): void {
  const panel = node?.closest(`${labelSelector}+.docara-tab`)
  if (!panel?.parentElement) return
  pick(panel.parentElement, panel.previousElementSibling ?? undefined)
  reveal(panel.parentElement)
}

function linkTarget(): Element | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)))
  } catch {
    return null
  }
}

function choose(label: Element, group: HTMLElement): void {
  const name = group.dataset.sync
  const title = titleOf(label)
  const {top} = label.getBoundingClientRect()
  pick(group, label)
  if (!name) return

  choices.set(name, title)
  try {
    localStorage.setItem(storagePrefix + name, title)
  } catch {}
  for (const other of document.querySelectorAll<HTMLElement>('.docara-tabs')) {
    if (other !== group && other.dataset.sync === name) pick(other, labelTitled(other, title))
  }

  // Groups above have changed in height. Whichever box scrolls puts the tab back under the pointer.
  for (let box = group.parentElement; box; box = box.parentElement) {
    box.scrollBy({top: label.getBoundingClientRect().top - top, behavior: 'instant'})
  }
}

function labelTitled(group: Element, title: string | null | undefined): Element | undefined {
  return labelsOf(group).find((label) => titleOf(label) === title)
}

let lastTarget: Element | null = null

/** Sets up new groups and tabs, and mends those that a framework has rendered again. */
function update(): void {
  for (const group of document.querySelectorAll<HTMLElement>('.docara-tabs')) {
    const labels = labelsOf(group)
    const {sync} = group.dataset
    const checked = labels.find((label) => label.querySelector(':checked'))
    const shown = labels.find((label) => label.matches(':has(+:not([hidden]))'))
    // A check that is not ours was made before this script ran.
    const kept = picked.has(group) ? (checked ?? shown) : group.querySelector(':scope>[hidden]') ? undefined : checked
    const remembered = sync ? labelTitled(group, choiceFor(sync)) : undefined
    show(group, kept ?? remembered ?? labels.find((label) => 'selected' in label.dataset) ?? labels[0])
  }

  // A router changes the URL with no event, and the target may come later.
  const target = linkTarget()
  if (target !== lastTarget) reveal(target)
  lastTarget = target
}

if (typeof document !== 'undefined') {
  addEventListener('change', ({target}) => {
    const label = (target as Element).closest(`${labelSelector}>input`)?.parentElement
    if (label?.parentElement) choose(label, label.parentElement)
  })
  addEventListener('beforematch', ({target}) => reveal(target as Element))
  addEventListener('hashchange', () => reveal(linkTarget()))
  new MutationObserver(update).observe(document, {childList: true, subtree: true})
  update()
}

export {}

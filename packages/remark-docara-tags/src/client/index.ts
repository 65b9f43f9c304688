/// <reference lib="dom" />
// Makes groups of tabs with one `sync` name follow each other, and lets the browser's find reach hidden panels.
// It imports nothing, so a site can copy it as one file.

/** A tab's label, which holds its radio button and stands before its panel. */
type Label = HTMLElement & {control: HTMLInputElement | null}

/** A tab that the reader or a link has picked. It holds no element, as a framework reuses those for other tabs. */
type TabPick = [
  title: string,
  index: number,
  sync: string | undefined,
  /** The group's stored choice at the time. Another one ends the pick. */
  choice: string | undefined,
  /** Whether its panel was empty, so that a stream may still change the title. */
  isUnfinished: boolean
]

/** A group of tabs, with what this script knows of it. */
type Group = HTMLElement & {
  [picked]?: TabPick | undefined
  /** Tells a button that this script has checked from one that the browser has. */
  [shownLabel]?: Element | undefined
}

const picked = Symbol()
const shownLabel = Symbol()
/** What storage has refused to keep, for each `sync` name. It lasts for the page. */
const unstored = new Map<string, string[]>()
let groups: Group[] = []
/** The address whose target has given way to a later pick. */
let overruledAddress = ''
let isHydrated = false

function labelsOf(group: Element): Label[] {
  return [...group.querySelectorAll<Label>(':scope>.docara-tab-label')]
}

// A label may hold an icon or a footnote's number, which the panel's name does not.
function titleOf(label: Element): string {
  return (label.querySelector('.docara-title,.docara-icon') && label.nextElementSibling?.ariaLabel) || label.textContent
}

/** The titles chosen under a `sync` name, the latest first: a group that lacks one falls back on the next. */
function choicesFor(sync: string | undefined): string[] {
  try {
    if (sync) return unstored.get(sync) ?? localStorage.getItem(`docara-tabs:${sync}`)?.split('\n') ?? []
  } catch {}
  return []
}

function store(sync: string | undefined, title: string, replaced?: string): void {
  if (!sync) return
  const titles = [title, ...choicesFor(sync).filter((other) => other !== title && other !== replaced)]
  try {
    localStorage.setItem(`docara-tabs:${sync}`, titles.join('\n'))
    unstored.delete(sync)
  } catch {
    unstored.set(sync, titles)
  }
}

function choiceIn(group: Group): string | undefined {
  return choicesFor(group.dataset.sync).find((title) => labelsOf(group).map(titleOf).includes(title))
}

function pick(label: Element, group: Group): void {
  const panel = label.nextElementSibling
  const body = panel?.querySelector('pre')?.textContent ?? panel?.querySelector(':scope>:not(.docara-tab-title)')
  group[picked] = [titleOf(label), labelsOf(group).indexOf(label as Label), group.dataset.sync, choiceIn(group), !body]
}

/** Picks each panel that `node` is or lies in. Other groups do not follow, as the reader has not chosen. */
function pickAround(node: Element | null): void {
  const label = node?.closest('.docara-tab-label+.docara-tab')?.previousElementSibling
  if (!label?.parentElement) return
  pick(label, label.parentElement)
  pickAround(label.parentElement)
}

/** Finds the picked tab in the group as it is now, and forgets a pick that no longer applies. */
function pickedIn(group: Group): Element | undefined {
  const earlier = group[picked]
  if (!earlier) return
  group[picked] = undefined
  const [title, index, sync, choice, isUnfinished] = earlier
  const labels = labelsOf(group)
  const titles = labels.map(titleOf)
  const isRetitled = isUnfinished && !titles.includes(title, index)
  const label = labels[isRetitled || titles[index] === title ? index : titles.indexOf(title)]
  if (!label || sync !== group.dataset.sync) return
  if (isRetitled && title === choicesFor(sync)[0]) store(sync, titleOf(label), title)
  else if (choice !== choiceIn(group)) return
  pick(label, group)
  return label
}

/** Brings every group to its tab, also those that are new or that a framework has rendered again. */
function update(): void {
  const earlierGroups = groups
  groups = [...document.querySelectorAll<HTMLElement>('.docara-tabs')]
  const names: string[] = []

  groups.forEach((group, index) => {
    const labels = labelsOf(group)
    // A group that is rendered anew in place of another takes over its pick.
    const replaced = earlierGroups[index]
    if (replaced && !groups.includes(replaced) && !earlierGroups.includes(group)) group[picked] = replaced[picked]

    // The reader has clicked before this script came, or the browser has restored the button after Back.
    const checked = labels.find((label) => label.control?.checked)
    if (checked && checked !== group[shownLabel]) {
      if (checked.querySelector(':focus')) store(group.dataset.sync, titleOf(checked))
      if (!choiceIn(group)) pick(checked, group)
    }

    // Buttons of one name are one group to the browser, also if they come from two files.
    let name = `${labels[0]?.control?.name}`
    while (names.includes(name)) name += index
    names.push(name)
    for (const {control} of labels) if (isHydrated && control && control.name !== name) control.name = name

    // A title that has grown is stored before any group follows it.
    pickedIn(group)
  })

  // Each time, as the target may come later than the address.
  if (overruledAddress !== location.pathname + location.hash) {
    overruledAddress = ''
    try {
      pickAround(document.getElementById(decodeURIComponent(location.hash.slice(1))))
    } catch {}
  }
  for (const group of groups) showTab(group)
}

function showTab(group: Group): void {
  const labels = labelsOf(group)
  const choice = choiceIn(group)
  const shown =
    pickedIn(group) ??
    labels.find((label) => titleOf(label) === choice) ??
    labels.find((label) => label.matches('[data-selected]')) ??
    labels[0]
  for (const label of labels) {
    const panel = label.nextElementSibling as HTMLElement | null
    if (label.control) label.control.checked = label === shown
    if (!panel?.matches('.docara-tab')) continue
    if (isHydrated) panel.hidden = label !== shown && 'until-found'
    if (label !== shown) for (const player of panel.querySelectorAll<HTMLMediaElement>('video,audio')) player.pause()
  }
  group[shownLabel] = shown
}

function reveal(node: Element | null): void {
  overruledAddress = location.pathname + location.hash
  pickAround(node)
  update()
}

function choose(label: Element, group: Group): void {
  const {top} = label.getBoundingClientRect()
  store(group.dataset.sync, titleOf(label))
  for (const other of groups) {
    if (other.dataset.sync === group.dataset.sync && choiceIn(other) === titleOf(label)) other[picked] = undefined
  }
  reveal(label.nextElementSibling)

  // Groups above may have changed in height. Whichever box scrolls puts the tab back under the pointer.
  for (let box = group.parentElement; box; box = box.parentElement) {
    box.scrollBy({top: label.getBoundingClientRect().top - top, behavior: 'instant'})
  }
}

/** Whether React has yet to hydrate the node. It would report an attribute that the server did not send. */
function awaitsReact(node: Node): boolean {
  if (!node.parentNode || `${Object.keys(node)}`.includes('__reactFiber')) return false
  return `${Object.keys(node.parentNode)}`.includes('__reactContainer') || awaitsReact(node.parentNode)
}

function waitForHydration(tries = 50): void {
  isHydrated = !tries || !groups.find(awaitsReact)
  if (isHydrated) update()
  else setTimeout(waitForHydration, 100, tries - 1)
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
  addEventListener('beforematch', ({target}) => reveal(target as Element))
  addEventListener('hashchange', update)
  // Back restores a button, or brings a page whose choice has changed since. So may another window.
  addEventListener('change', update)
  addEventListener('pageshow', update)
  addEventListener('storage', update)
  // A router's change of the address, where the browser tells of it.
  const browser = globalThis as {navigation?: EventTarget}
  browser.navigation?.addEventListener('currententrychange', update)
  new MutationObserver(update).observe(document, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: ['id', 'name', 'data-sync', 'data-selected']
  })
  update()
  // After the code that imports this script, which may start React.
  queueMicrotask(waitForHydration)
}

export {}

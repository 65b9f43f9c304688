/// <reference lib="dom" />
// Makes groups of tabs with one `sync` name follow each other, and lets the browser's find reach hidden panels.
// It imports nothing, so a site can copy it as one file.
//
// A group shows the first of these that it has:
// 1. the tab that the address leads into, unless the reader has since picked one, by a click or the browser's find;
// 2. the tab picked last, or the title chosen last under its `sync` name;
// 3. its `selected` tab, or else its first one.
// What leads to a tab also leads to the tabs around it, and to those that are synced with any of them.

/** A tab's label, which holds its radio button and stands before its panel. */
type Label = HTMLElement & {control: HTMLInputElement | null; parentElement: Group}

/** A tab that the reader has picked. It holds no element, as a framework reuses those for other tabs. */
type TabPick = [
  title: string,
  index: number,
  sync: string | undefined,
  /** The group's stored choice at the time. Another one ends the pick. */
  choice: string | undefined,
  /** Whether its panel was empty, so that a stream may still change the title. */
  isUnfinished: boolean
]

/** A group of tabs, with its pick. */
type Group = HTMLElement & {[picked]?: TabPick | undefined}

const picked = Symbol()
/** What storage has refused to keep, for each `sync` name. It lasts for the page. */
const unstored: Record<string, string[] | undefined> = {}
let groups: Group[] = []
/** The tabs that the address leads into. They are no picks, so Back leaves them. */
let linked: Label[] = []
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
    if (sync) return unstored[`docara-tabs:${sync}`] ?? localStorage.getItem(`docara-tabs:${sync}`)?.split('\n') ?? []
  } catch {}
  return []
}

function store(label: Label, replaced?: string): void {
  const sync = label.parentElement.dataset.sync
  if (!sync) return
  const titles = [titleOf(label), ...choicesFor(sync).filter((title) => title !== titleOf(label) && title !== replaced)]
  try {
    localStorage.setItem(`docara-tabs:${sync}`, titles.join('\n'))
    unstored[`docara-tabs:${sync}`] = undefined
  } catch {
    unstored[`docara-tabs:${sync}`] = titles
  }
}

function choiceIn(group: Group): string | undefined {
  return choicesFor(group.dataset.sync).find((title) => labelsOf(group).map(titleOf).includes(title))
}

/** The groups' picks, if the reader has made one since coming to this entry of the history. */
function savedPicks(): (TabPick | undefined)[] | undefined {
  return history.state?.[`docara-tabs:${location.href}`]
}

function pick(label: Label): void {
  const group = label.parentElement
  const body = (label.nextElementSibling?.querySelector('pre') ?? label.nextElementSibling)?.textContent.trim()
  group[picked] = [titleOf(label), labelsOf(group).indexOf(label), group.dataset.sync, choiceIn(group), !body]
}

/** The tabs that `node` is or lies in, after those that are synced with them. In one group, the last counts. */
function labelsAround(node: Element | null): Label[] {
  const labels = [...document.querySelectorAll<Label>('.docara-tab-label')]
  const around = labels.filter((label) => label.nextElementSibling?.contains(node))
  const synced = labels.filter((other) =>
    around.find(
      (label) =>
        label.parentElement.dataset.sync &&
        label.parentElement.dataset.sync === other.parentElement.dataset.sync &&
        titleOf(label) === titleOf(other)
    )
  )
  return [...synced, ...around]
}

/** Finds the picked tab in the group as it is now, and forgets a pick that no longer applies. */
function pickedIn(group: Group): Label | undefined {
  if (!group[picked]) return
  const [title, index, sync, choice, isUnfinished] = group[picked]
  group[picked] = undefined
  const titles = labelsOf(group).map(titleOf)
  const isRetitled = isUnfinished && !titles.includes(title, index)
  const label = labelsOf(group)[isRetitled || titles[index] === title ? index : titles.indexOf(title)]
  if (!label || sync !== group.dataset.sync) return
  if (isRetitled && title === choicesFor(sync)[0]) store(label, title)
  else if (choice !== choiceIn(group)) return
  pick(label)
  return label
}

/** Brings every group to its tab, also those that are new or that a framework has rendered again. */
function update(): void {
  const earlierGroups = groups
  groups = [...document.querySelectorAll<HTMLElement>('.docara-tabs')]
  const names: string[] = []

  groups.forEach((group, index) => {
    // A group that is rendered anew in place of another takes over its pick.
    const replaced = earlierGroups[index]
    if (replaced && !groups.includes(replaced) && !earlierGroups.includes(group)) group[picked] = replaced[picked]

    // Buttons of one name are one group to the browser, also if they come from two files.
    let name = `${labelsOf(group)[0]?.control?.name}`
    while (names.includes(name)) name += index
    names[index] = name
    for (const label of labelsOf(group)) {
      if (isHydrated && label.control && label.control.name !== name) label.control.name = name
    }

    // A title that has grown is stored before any group follows it.
    pickedIn(group)
  })

  // Each time, as the target may come later than the address.
  linked = []
  try {
    if (!savedPicks()) linked = labelsAround(document.getElementById(decodeURIComponent(location.hash.slice(1))))
  } catch {}
  groups.forEach(showTab)
}

function showTab(group: Group): void {
  const choice = choiceIn(group)
  const shown =
    linked.findLast((label) => label.parentElement === group) ??
    pickedIn(group) ??
    labelsOf(group).find((label) => titleOf(label) === choice) ??
    labelsOf(group).find((label) => 'selected' in label.dataset) ??
    labelsOf(group)[0]
  for (const label of labelsOf(group)) {
    const panel = label.nextElementSibling as HTMLElement | null
    if (label.control) label.control.checked = label === shown
    if (!panel?.matches('.docara-tab')) continue
    if (isHydrated) panel.hidden = label !== shown && 'until-found'
    if (label !== shown) for (const player of panel.querySelectorAll<HTMLMediaElement>('video,audio')) player.pause()
  }
}

/** Picks the tabs around `node`. The entry of the history keeps the picks, for a reload and for Back. */
function reveal(node: Element | null): void {
  for (const label of [...linked, ...labelsAround(node)]) pick(label)
  history.replaceState({...history.state, [`docara-tabs:${location.href}`]: groups.map((group) => group[picked])}, '')
  update()
}

/** Takes up the picks of this entry of the history, as if their groups had been rendered anew. */
function resume(): void {
  groups = savedPicks()?.map((earlier) => ({[picked]: earlier}) as Group) ?? groups
  update()
}

// The arrow keys click too, and a click on the tab that shows is a choice though no change.
function onClick({target}: Event): void {
  if (!(target as Element).matches?.('.docara-tab-label>input')) return
  const label = (target as Element).parentElement as Label
  const top = label.getBoundingClientRect().top
  store(label)
  reveal(label.nextElementSibling)

  // Groups above may have changed in height. Whichever box scrolls puts the tab back under the pointer.
  for (let box: Element | null = label.parentElement; box; box = box.parentElement) {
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
  addEventListener('click', onClick, true)
  addEventListener('beforematch', ({target}) => reveal(target as Element))
  addEventListener('popstate', resume)
  // Back restores a button, or brings a page whose choice has changed since. So may another window.
  addEventListener('change', update)
  addEventListener('pageshow', update)
  addEventListener('storage', update)
  // A router's change of the address, where the browser tells of it.
  window.navigation?.addEventListener('currententrychange', update)
  new MutationObserver(update).observe(document, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: ['id', 'name', 'data-sync', 'data-selected']
  })
  // The reader may have clicked before this script came.
  for (const label of document.querySelectorAll<Label>('.docara-tab-label')) {
    if (label.querySelector(':focus')) store(label)
    if (label.control?.checked && !choiceIn(label.parentElement)) pick(label)
  }
  resume()
  // After the code that imports this script, which may start React.
  setTimeout(waitForHydration)
}

export {}

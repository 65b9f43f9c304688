/// <reference lib="dom" />
// Runs in the preview, where each update would put every group of tabs back on its first, and hide an edit to another.

/** For each group, by its place in the page, the place of its chosen tab. */
const chosen = new Map<number, number>()

function buttonsByGroup(): HTMLInputElement[][] {
  return Array.from(document.querySelectorAll('.docara-tabs'), (group) =>
    Array.from(group.querySelectorAll<HTMLInputElement>(':scope > .docara-tab-label > input'))
  )
}

/** For each group, the text of each tab. */
function textsByGroup(): (string | null | undefined)[][] {
  return buttonsByGroup().map((buttons) =>
    buttons.map((button) => button.parentElement?.nextElementSibling?.textContent)
  )
}

let texts = textsByGroup()
window.addEventListener('load', () => {
  texts = textsByGroup()
})

document.addEventListener('change', () => {
  for (const [group, buttons] of buttonsByGroup().entries()) {
    chosen.set(
      group,
      buttons.findIndex(({checked}) => checked)
    )
  }
})

window.addEventListener('vscode.markdown.updateContent', () => {
  const before = texts
  texts = textsByGroup()
  for (const [group, buttons] of buttonsByGroup().entries()) {
    const edited = texts[group]?.flatMap((text, tab) => (text === before[group]?.[tab] ? [] : tab)) ?? []
    // More than one differs where tabs or groups have moved.
    if (edited.length === 1 && texts.length === before.length) chosen.set(group, edited[0] ?? 0)
    const button = buttons[chosen.get(group) ?? -1]
    if (button) button.checked = true
  }
})

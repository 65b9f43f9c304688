/// <reference lib="dom" />
// Runs in the preview, where each update would put every group of tabs back on its first.

/** For each group, by its place in the page, the place of its chosen tab. */
const chosen = new Map<number, number>()

function buttonsByGroup(): HTMLInputElement[][] {
  return Array.from(document.querySelectorAll('.docara-tabs'), (group) =>
    Array.from(group.querySelectorAll<HTMLInputElement>(':scope > .docara-tab-label > input'))
  )
}

document.addEventListener('change', () => {
  for (const [group, buttons] of buttonsByGroup().entries()) {
    chosen.set(
      group,
      buttons.findIndex(({checked}) => checked)
    )
  }
})

window.addEventListener('vscode.markdown.updateContent', () => {
  for (const [group, buttons] of buttonsByGroup().entries()) {
    const button = buttons[chosen.get(group) ?? -1]
    if (button) button.checked = true
  }
})

// What the reader has opened or chosen outlasts an edit, unless the edit itself says what is open.

const foldsIn = (root: ParentNode): HTMLDetailsElement[] => [...root.querySelectorAll('details')]
const titleOf = (fold: Element): string | undefined => fold.querySelector('summary')?.textContent

/** Call before the blocks of `next` replace those of `page`, and call the result after. */
export function keepFolds(page: Element, next: ParentNode): () => void {
  const old = foldsIn(page).map((fold) => ({title: titleOf(fold), written: fold.dataset.written, isOpen: fold.open}))
  const written = foldsIn(next).map(({open}) => String(open))
  return () => {
    const unmatched = [...old]
    for (const [index, fold] of foldsIn(page).entries()) {
      fold.dataset.written = written[index]
      // While the folds keep their number, one may change its title.
      const place = old.length === written.length ? 0 : unmatched.findIndex(({title}) => title === titleOf(fold))
      const [earlier] = place < 0 ? [] : unmatched.splice(place, 1)
      fold.open = earlier && earlier.written === written[index] ? earlier.isOpen : written[index] === 'true'
    }
  }
}

/** Gives the function to call after an edit. It chooses each tab that has become its group's `selected` one. */
export function watchSelected(page: Element): () => void {
  let earlier: (string | undefined)[] = []
  let hasChosen = false
  addEventListener('change', () => {
    hasChosen = true
  })
  return () => {
    const groups = [...page.querySelectorAll('.docara-tabs')]
    const selected = groups.map((group) => group.querySelector(':scope > [data-selected]')?.textContent)
    // Until the reader's first choice, `selected` counts by itself.
    for (const [index, group] of hasChosen ? groups.entries() : []) {
      // A group that has only moved is no edit of `selected`.
      const isMoved = groups.length !== earlier.length && (!selected[index] || earlier.includes(selected[index]))
      if (isMoved || selected[index] === earlier[index]) continue
      const label = group.querySelector(':scope > [data-selected]') ?? group.querySelector('.docara-tab-label')
      label?.querySelector('input')?.click()
    }
    earlier = selected
  }
}

// The switch for light and dark, and the menus' first position.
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

/** Scrolls a long menu, but not the page, to its current entry. */
function reveal(menu: Element | null): void {
  const current = menu?.querySelector('[aria-current]')?.getBoundingClientRect()
  if (!menu || !current) return
  const box = menu.getBoundingClientRect()
  if (current.bottom > Math.min(box.bottom, innerHeight)) menu.scrollTop += current.top - box.top - box.height / 2
  if (current.right > box.right || current.left < box.left) menu.scrollLeft += current.left - box.left - box.width / 3
}

const themeButton = document.getElementById('docara-theme')
if (themeButton) setUpThemeSwitch(themeButton)
reveal(document.getElementById('docara-sidebar'))
reveal(document.getElementById('docara-top-menu'))

export {}

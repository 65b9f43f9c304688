// The switch for light and dark.
import {remember} from './storage.js'

const themeKey = 'docara-theme'

function setUpThemeSwitch(button: HTMLElement): void {
  const {dataset} = document.documentElement
  const system = matchMedia('(prefers-color-scheme: dark)')
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches)
  const follow = (): void => {
    try {
      dataset.theme = localStorage.getItem(themeKey) ?? dataset.theme ?? ''
    } catch {
      // The choice lasts for this page.
    }
    button.ariaPressed = String(isDark())
  }
  button.hidden = false
  button.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark'
    button.ariaPressed = String(isDark())
    remember(themeKey, dataset.theme)
  })
  // Back brings a page as it was left, and another window may switch too.
  for (const event of ['pageshow', 'storage']) addEventListener(event, follow)
  system.addEventListener('change', follow)
  follow()
}

const themeButton = document.getElementById('docara-theme')
if (themeButton) setUpThemeSwitch(themeButton)

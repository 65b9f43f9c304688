// The menus work without script. This gives them their first position, and closes those that lie over the page.
import {remember} from './storage.js'

/** Scrolls a long menu, but not the page, to its current entry. */
function scrollToCurrent(menu: Element | null): void {
  const current = menu?.querySelector('[aria-current]')?.getBoundingClientRect()
  if (!menu || !current) return
  const box = menu.getBoundingClientRect()
  if (current.bottom > Math.min(box.bottom, innerHeight)) menu.scrollTop += current.top - box.top - box.height / 2
  if (current.right > box.right || current.left < box.left) menu.scrollLeft += current.left - box.left - box.width / 3
}

function setUpDrawer(sidebar: HTMLElement): void {
  const close = (): void => {
    if (sidebar.matches(':popover-open')) sidebar.hidePopover()
  }
  // The second is the width at which the sidebar stands in the page.
  for (const query of ['(orientation: portrait)', '(width >= 52rem)']) matchMedia(query).onchange = close
  addEventListener('pagehide', close)
  sidebar.addEventListener('toggle', () => scrollToCurrent(sidebar))
}

function setUpLanguages(list: HTMLDetailsElement): void {
  const closeFromOutside = ({target}: Event): void => {
    if (!(target instanceof Node && list.contains(target))) list.open = false
  }
  for (const event of ['pointerdown', 'focusin', 'pagehide']) addEventListener(event, closeFromOutside)
  addEventListener('keydown', ({key}) => {
    if (key !== 'Escape' || !list.open) return
    list.open = false
    list.querySelector('summary')?.focus()
  })
  // The page at the site's root reads this.
  for (const link of list.querySelectorAll<HTMLAnchorElement>('a[hreflang]'))
    link.addEventListener('click', () => remember('docara-language', link.hreflang))
}

const sidebar = document.getElementById('docara-sidebar')
const languageList = document.querySelector<HTMLDetailsElement>('.docara-languages details')
if (sidebar) setUpDrawer(sidebar)
if (languageList) setUpLanguages(languageList)
scrollToCurrent(sidebar)
scrollToCurrent(document.getElementById('docara-top-menu'))

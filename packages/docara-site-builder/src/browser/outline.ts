// Marks the section being read in the outline.
const outlineLinks = [...document.querySelectorAll('.docara-outline a, .docara-folded-outline a')].map((link) => ({
  link,
  heading: document.getElementById(link.getAttribute('href')?.slice(1) ?? '')
}))

function headingBeingRead(): Element | undefined {
  const {scrollHeight, scrollTop} = document.documentElement
  const topOf = (heading: Element): number => heading.getBoundingClientRect().top
  // One in a hidden tab or a folded block is not being read.
  const shown = outlineLinks.flatMap(({heading}) => (heading?.checkVisibility() ? heading : []))
  const line = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0
  // The last sections may be too short to reach the top.
  if (scrollTop + innerHeight >= scrollHeight - 1) {
    const target = shown.find((heading) => heading.matches(':target') && topOf(heading) >= 0)
    if (target || scrollTop > 0) return target ?? shown.at(-1)
  }
  return (
    shown.findLast((heading) => topOf(heading) <= line + 24) ?? shown.find((heading) => topOf(heading) < innerHeight)
  )
}

function markOutline(): void {
  const current = headingBeingRead()
  for (const {link, heading} of outlineLinks) {
    const mark = heading === current ? 'true' : null
    if (link.getAttribute('aria-current') === mark) continue
    if (mark) link.setAttribute('aria-current', mark)
    else link.removeAttribute('aria-current')
    const outline = link.closest('.docara-outline')
    if (mark && outline && link instanceof HTMLElement) outline.scrollTop = link.offsetTop - outline.clientHeight / 2
  }
}

if (outlineLinks.length > 0) {
  for (const event of ['scroll', 'hashchange']) addEventListener(event, markOutline)
  // This also runs at the start, and when a tab or a folded block changes the page's height.
  new ResizeObserver(markOutline).observe(document.body)
}

export {}

// Runs in the sandboxed frame, and shows the HTML that the playground sends.
import 'remark-docara-tags/client'
import {keepFolds, watchSelected} from './reader-state.js'

const main = document.querySelector('main') as HTMLElement
/** The HTML that each of `main`'s nodes was made from. */
let shown: string[] = []
const followSelected = watchSelected(main)
/** Replaces only the blocks that changed, so that a video plays on. */
function update(html: string): void {
  const template = document.createElement('template')
  template.innerHTML = html
  const restoreFolds = keepFolds(main, template.content)
  const blocks = [...template.content.childNodes]
  const sources = blocks.map((node) => (node instanceof Element ? node.outerHTML : ` ${node.textContent}`))
  const old = [...main.childNodes]

  for (const [index, block] of blocks.entries()) {
    if (index >= old.length) main.append(block)
    else if (sources[index] !== shown[index]) old[index]?.replaceWith(block)
  }
  for (const node of old.slice(blocks.length)) node.remove()
  shown = sources
  restoreFolds()
  // After the client script has seen the new groups.
  queueMicrotask(followSelected)
}

addEventListener('message', ({source, data}: MessageEvent<{html: string; follow: boolean}>) => {
  if (source !== parent) return
  update(data.html)
  if (data.follow) scrollTo(0, document.documentElement.scrollHeight)
})

// A link leads only within the page, whose ids the sanitizer has prefixed.
addEventListener('click', (event) => {
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (typeof href !== 'string') return
  event.preventDefault()
  if (href.startsWith('#')) location.replace(`#user-content-${href.slice(1)}`)
})

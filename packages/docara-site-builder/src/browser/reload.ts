// Runs in the pages that `dev` serves: reloads after a build, and shows its errors, or the page's warnings.
import type {DevState} from '../dev/server.js'

const shownVersion = new URL(import.meta.url).search.slice(1)

/** Gives the function that fills a box at the foot of the page. The reader can fold it, and without lines it is gone. */
function createPanel(id: string, role: string, colour: string): (title: string, lines: string[]) => void {
  const panel = Object.assign(document.createElement('div'), {id, role, dir: 'ltr'})
  const box = panel.appendChild(Object.assign(document.createElement('details'), {open: true}))
  const summary = box.appendChild(document.createElement('summary'))
  const body = box.appendChild(document.createElement('div'))
  panel.style.cssText =
    'position:fixed;inset:auto 0 0;z-index:2147483647;max-height:45vh;overflow:auto;padding:0.5rem 1rem;' +
    `border-top:4px solid ${colour};background:#1c1917;color:#f5efe9;font:13px/1.5 monospace;overflow-wrap:anywhere`
  summary.style.cssText = 'padding:0.25rem 0;font-weight:700;cursor:pointer'
  body.style.cssText = 'padding:0.5rem 0;white-space:pre-wrap'
  return (title, lines) => {
    summary.textContent = title
    body.textContent = lines.join('\n\n')
    if (lines.length === 0) panel.remove()
    else if (!panel.isConnected) document.body.append(panel)
  }
}

const showErrors = createPanel('docara-errors', 'alert', '#e5484d')
const showWarnings = createPanel('docara-warnings', 'status', '#f5a623')

function isThisPage(url: string): boolean {
  return url === location.pathname.replace(/(?<=\/)index\.html$/, '')
}

let events: EventSource | undefined

function listen(): void {
  events?.close()
  // A browser allows six connections to a host, so tabs in the background give theirs up.
  if (document.hidden) return
  events = new EventSource('/.docara/events')
  events.onmessage = ({data}): void => {
    const {version, errors, warnings}: DevState = JSON.parse(data)
    if (version !== shownVersion) location.reload()
    showErrors('The build failed. This page is from the last good build.', errors)
    const own = warnings.filter(({urls}) => urls?.some(isThisPage) ?? true).map(({text}) => text)
    showWarnings(own.length === 1 ? '1 warning' : `${own.length} warnings`, own)
  }
}

document.addEventListener('visibilitychange', listen)
listen()

// Runs in the pages that `dev` serves: reloads after a build, and shows a failed build's errors.
import type {DevState} from '../dev/server.js'

const shownVersion = new URL(import.meta.url).search.slice(1)
const overlay = document.createElement('pre')
overlay.id = 'docara-errors'
overlay.role = 'alert'
overlay.style.cssText =
  'position:fixed;inset:auto 0 0;z-index:2147483647;max-height:60vh;overflow:auto;margin:0;padding:1.5rem;' +
  'border-top:4px solid #e5484d;background:#1c1517;color:#ffd9dc;font:14px/1.6 monospace;white-space:pre-wrap'

let events: EventSource | undefined

function listen(): void {
  events?.close()
  // A browser allows six connections to a host, so tabs in the background give theirs up.
  if (document.hidden) return
  events = new EventSource('/.docara/events')
  events.onmessage = ({data}): void => {
    const {version, errors}: DevState = JSON.parse(data)
    if (version !== shownVersion) location.reload()
    overlay.textContent = ['The build failed. This page is from the last good build.', ...errors].join('\n\n')
    if (errors.length > 0) document.body.append(overlay)
    else overlay.remove()
  }
}

document.addEventListener('visibilitychange', listen)
listen()

import {isolateHistory, redo, undo, undoDepth} from '@codemirror/commands'
import {Transaction} from '@codemirror/state'
import {createEditor, createViewer, markText, setText} from './editors.js'
import {fitsInLink, fromFragment, toFragment} from './link.js'
import {showMessages} from './messages.js'
import {render, type View} from './render.js'

/** The files in `samples`, which the bundler puts here. */
declare const SAMPLES: Record<string, string>

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind
const frame = byId<HTMLIFrameElement>('page')
const samples = byId<HTMLSelectElement>('samples')
const editor = createEditor(byId('editor'), onEdit)
const viewers = {
  html: createViewer(byId('html'), 'HTML', 'html'),
  markdown: createViewer(byId('markdown'), 'Plain Markdown', 'markdown'),
  tree: createViewer(byId('tree'), 'Tree', 'json')
}

let view: View = 'page'
/** How much of the text a stream has delivered, while one plays. */
let played: number | undefined
/** The next render: after a pause in typing, or the stream's next chunk. */
let timer: number | undefined

const currentText = (): string => editor.state.doc.toString()

function show(): void {
  const text = currentText().slice(0, played)
  const isStreaming = played !== undefined
  const {output, messages, names} = render(text, view, isStreaming)
  if (view === 'page') frame.contentWindow?.postMessage({html: output, follow: isStreaming}, '*')
  else setText(viewers[view], output)
  markText(editor, names, text.length)
  showMessages(editor, byId('messages'), messages)
  byId('messages').inert = false
  byId('play').textContent = isStreaming ? 'Stop' : 'Play as a stream'
}

function later(action: () => void, delay: number): void {
  clearTimeout(timer)
  timer = window.setTimeout(action, delay)
}

function onEdit(): void {
  played = undefined
  samples.value = Object.keys(SAMPLES).find((name) => SAMPLES[name] === currentText()) ?? ''
  byId<HTMLButtonElement>('undo').disabled = undoDepth(editor.state) === 0
  // The buttons of old messages would lead to old places.
  byId('messages').inert = true
  later(() => {
    show()
    void updateLink()
  }, 120)
}

function play(length: number | undefined): void {
  const text = currentText()
  // A chunk never ends in half a character.
  const end = length !== undefined && /[\udc00-\udfff]/.test(text.charAt(length)) ? length + 1 : length
  played = end !== undefined && end < text.length ? end : undefined
  show()
  const next = played === undefined ? undefined : played + Math.max(3, Math.ceil(text.length / 400))
  if (next === undefined) clearTimeout(timer)
  else later(() => play(next), 30)
}

function say(notice: string): void {
  byId('notice').textContent = notice
}

/** Keeps the text in the address, so that it also outlasts a reload. */
async function updateLink(): Promise<boolean> {
  const text = currentText()
  const fits = fitsInLink(text)
  history.replaceState(null, '', fits ? await toFragment(text) : '#')
  if (!fits) say('This text is too long for a link.')
  return fits
}

async function copyLink(): Promise<void> {
  if (!(await updateLink())) return
  try {
    await navigator.clipboard.writeText(location.href)
    say('Link copied.')
  } catch {
    say('Copy the link from the address bar.')
  }
}

async function openLink(): Promise<void> {
  const text = await fromFragment(location.hash).catch(() => say('The text in this link is cut off or too long.'))
  replaceText(text ?? (currentText() || SAMPLES.tour) ?? '')
}

/** One step of Undo brings the text back, if there was one. */
function replaceText(text: string): void {
  const isFirst = currentText() === '' && undoDepth(editor.state) === 0
  setText(editor, text, isFirst ? Transaction.addToHistory.of(false) : isolateHistory.of('full'))
}

/** After a sample is picked, the keys go to the list of samples. */
function undoByKeys(event: KeyboardEvent): void {
  if (event.key.toLowerCase() !== 'z' || !(event.ctrlKey || event.metaKey)) return
  event.preventDefault()
  if (event.shiftKey) redo(editor)
  else undo(editor)
}

for (const name of Object.keys(SAMPLES)) {
  if (!samples.querySelector(`[value="${name}"]`)) byId('tag-samples').append(new Option(`!${name}`, name))
}
samples.addEventListener('change', () => replaceText(SAMPLES[samples.value] ?? ''))
samples.addEventListener('keydown', undoByKeys)
byId('undo').addEventListener('click', () => undo(editor))

byId('views').addEventListener('change', ({target}) => {
  view = (target as HTMLInputElement).value as View
  for (const name of ['page', ...Object.keys(viewers)]) byId(name).hidden = name !== view
  show()
})
byId('play').addEventListener('click', () => play(played === undefined ? 0 : undefined))
byId('share').addEventListener('click', copyLink)
byId('editor').addEventListener('focusin', () => say(''))
frame.addEventListener('load', show)
addEventListener('hashchange', openLink)
void openLink()

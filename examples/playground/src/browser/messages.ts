import {type Diagnostic, setDiagnostics} from '@codemirror/lint'
import type {EditorView} from '@codemirror/view'
import type {VFileMessage} from 'vfile-message'

/** Shows messages at their lines in the editor, and in `list` as buttons that lead there. */
export function showMessages(editor: EditorView, list: HTMLElement, messages: VFileMessage[]): void {
  const diagnostics = messages.map((message) => toDiagnostic(editor, message)).sort((a, b) => a.from - b.from)
  editor.dispatch(setDiagnostics(editor.state, diagnostics))
  list.replaceChildren(...diagnostics.map((diagnostic) => toItem(editor, diagnostic)))
}

function toDiagnostic({state}: EditorView, {place, fatal, reason, ruleId}: VFileMessage): Diagnostic {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
  const from = start?.offset ?? 0
  // A message about a name gives its place without the `!`, and its advice with it.
  const isName = from > 0 && state.sliceDoc(from - 1, from + 1).search(/!\p{L}/u) === 0
  return {from: isName ? from - 1 : from, to: end?.offset ?? 0, severity, message: reason, source: ruleId}
}

function toItem(editor: EditorView, {from, to, severity, message}: Diagnostic): HTMLElement {
  const button = document.createElement('button')
  button.className = severity
  button.append(
    withText('b', `Line ${editor.state.doc.lineAt(from).number}, ${severity}`),
    ' ',
    // The backticks stay, as some may be the author's own.
    ...message.split(/(`[^`]*`)/).map((part, index) => (index % 2 === 1 ? withText('code', part) : part))
  )
  button.addEventListener('click', () => {
    editor.dispatch({selection: {anchor: from, head: to}, scrollIntoView: true})
    editor.focus()
  })
  const item = document.createElement('li')
  item.append(button)
  return item
}

function withText(name: string, text: string): HTMLElement {
  return Object.assign(document.createElement(name), {textContent: text})
}

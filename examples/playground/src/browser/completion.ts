import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  selectedCompletion,
  selectedCompletionIndex,
  startCompletion
} from '@codemirror/autocomplete'
import {type Extension, Prec} from '@codemirror/state'
import {type EditorView, keymap} from '@codemirror/view'
import {complete, type Suggestion, triggerCharacters} from 'docara-language-server'
import {tags} from './tags.js'

interface TagCompletion extends Completion {
  /** Whether what is typed needs no completion: it is a whole word of the list, or a space after one. */
  isOptional?: boolean
}

function completeTags({state, pos, explicit}: CompletionContext): CompletionResult | null {
  const typed = state.sliceDoc(pos - 1, pos)
  if (!explicit && !triggerCharacters.includes(typed) && !/\p{L}/u.test(typed)) return null
  const suggestions = complete(state.doc.toString(), pos, explicit ? {tags} : {tags, trigger: typed})
  const [first] = suggestions
  if (!first) return null
  const word = state.sliceDoc(first.start, pos)
  const isOptional = !explicit && (typed === ' ' || suggestions.some(({label}) => label === word))
  const options = suggestions.map(
    (suggestion, rank): TagCompletion => ({...toCompletion(suggestion, rank), isOptional})
  )
  return {from: first.start, options}
}

/** After a whole marker, Enter starts a new line, unless the writer has moved in the list. Tab still completes. */
function leaveEnterToEditor(view: EditorView): boolean {
  const selected: TagCompletion | null = selectedCompletion(view.state)
  if (selected?.isOptional && selectedCompletionIndex(view.state) === 0) closeCompletion(view)
  return false
}

function toCompletion(suggestion: Suggestion, rank: number): Completion {
  const {label, detail, documentation, start, end, text, cursor, mirror, reopen} = suggestion
  return {
    label,
    detail,
    info: documentation?.replaceAll('`', ''),
    boost: Math.max(-99, -rank),
    apply(view): void {
      const changes = view.state.changes([
        {from: start, to: end, insert: text},
        mirror ? {from: mirror.start, to: mirror.end, insert: mirror.text} : []
      ])
      view.dispatch({changes, selection: {anchor: changes.mapPos(start, -1) + cursor}, userEvent: 'input.complete'})
      if (reopen) startCompletion(view)
    }
  }
}

/** The language server's completion, for CodeMirror. */
export const tagCompletion: Extension = [
  Prec.highest(keymap.of([{key: 'Enter', run: leaveEnterToEditor}])),
  autocompletion({override: [completeTags], icons: false})
]

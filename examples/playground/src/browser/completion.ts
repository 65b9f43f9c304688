import {type Completion, type CompletionContext, type CompletionResult, startCompletion} from '@codemirror/autocomplete'
import {complete, type Suggestion, triggerCharacters} from 'docara-language-server'
import {tags} from './tags.js'

/** The language server's completion, for CodeMirror. */
export function completeTags({state, pos, explicit}: CompletionContext): CompletionResult | null {
  const typed = state.sliceDoc(pos - 1, pos)
  if (!explicit && !triggerCharacters.includes(typed) && !/\p{L}/u.test(typed)) return null
  const suggestions = complete(state.doc.toString(), pos, explicit ? {tags} : {tags, trigger: typed})
  const [first] = suggestions
  return first ? {from: first.start, options: suggestions.map(toCompletion)} : null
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

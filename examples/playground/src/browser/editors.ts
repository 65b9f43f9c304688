import {acceptCompletion} from '@codemirror/autocomplete'
import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {html} from '@codemirror/lang-html'
import {json} from '@codemirror/lang-json'
import {markdown, markdownLanguage} from '@codemirror/lang-markdown'
import {syntaxHighlighting} from '@codemirror/language'
import {lintGutter} from '@codemirror/lint'
import {EditorState, type Extension, StateEffect, StateField, type TransactionSpec} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView, keymap, lineNumbers} from '@codemirror/view'
import {classHighlighter} from '@lezer/highlight'
import {tagCompletion} from './completion.js'
import type {Range} from './render.js'

const setMarks = StateEffect.define<DecorationSet>()

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, {effects, changes}) => effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field)
})

function basics(label: string): Extension {
  return [
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({'aria-label': label, tabindex: '0'}),
    syntaxHighlighting(classHighlighter)
  ]
}

export function createEditor(parent: HTMLElement, onChange: () => void): EditorView {
  const editor = new EditorView({
    parent,
    extensions: [
      basics('Markdown'),
      lintGutter(),
      lineNumbers(),
      history(),
      marks,
      markdown({base: markdownLanguage}),
      tagCompletion,
      keymap.of([{key: 'Tab', run: acceptCompletion}, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({docChanged}) => docChanged && onChange())
    ]
  })
  // The list of messages takes its room from the editor's last lines, where the caret may be.
  new ResizeObserver(() => editor.hasFocus && editor.dispatch({scrollIntoView: true})).observe(parent)
  return editor
}

/** Colours the names of tags, and fades the text from `played` on, which a stream has not reached. */
export function markText(editor: EditorView, names: Range[], played: number): void {
  const {length} = editor.state.doc
  const ranges = names.map(({from, to}) => Decoration.mark({class: 'tag-name'}).range(from, to))
  if (played < length) ranges.push(Decoration.mark({class: 'unplayed'}).range(played, length))
  editor.dispatch({effects: setMarks.of(Decoration.set(ranges, true))})
}

const languages = {html, json, markdown: () => markdown({base: markdownLanguage})}

/** Shows a text, read-only. */
export function createViewer(parent: HTMLElement, label: string, language: keyof typeof languages): EditorView {
  const extensions = [basics(label), EditorState.readOnly.of(true), languages[language]()]
  return new EditorView({parent, extensions})
}

/** Replaces only what differs, so that the view stays where it is scrolled to. */
export function setText(view: EditorView, text: string, annotations?: TransactionSpec['annotations']): void {
  const old = view.state.doc.toString()
  let from = 0
  while (from < old.length && old[from] === text[from]) from++
  view.dispatch({changes: {from, to: old.length, insert: text.slice(from)}, annotations})
}

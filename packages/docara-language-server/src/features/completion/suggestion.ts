/** One thing that can be written at the caret. */
export interface Suggestion {
  /** What the list shows, and what the text from `start` to the caret is matched against. */
  label: string
  kind: 'tag' | 'close' | 'attribute' | 'flag' | 'value'
  /** A word or two, to show beside the label. */
  detail?: string | undefined
  /** Markdown. */
  documentation?: string | undefined
  /** The offset from which `text` replaces the page's. */
  start: number
  /** The offset up to which `text` replaces the page's. */
  end: number
  /** Plain text. Its later lines have the prefix of the list item or quote already. */
  text: string
  /** Where in `text` the caret goes. */
  cursor: number
  /** Where in `text` the body is, if the caret goes to the attributes first. */
  body?: number | undefined
  /** Whether there is more to suggest once `text` is in. */
  reopen?: boolean | undefined
  /** The name in the tag's other marker, which changes too. */
  mirror?: {start: number; end: number; text: string} | undefined
}

/** What only the server suggests, as it takes files. */
export interface FileSuggestion extends Omit<Suggestion, 'kind'> {
  kind: 'file' | 'folder' | 'section' | 'region' | 'variable'
}

/** The characters that start a `FileSuggestion` and no other. */
export const fileTriggers: readonly string[] = ['/', '#', '[']

/** The characters after which an editor should ask for suggestions unbidden. */
export const triggerCharacters: readonly string[] = Object.freeze(['!', ':', ' ', '{', '=', '"', "'"])

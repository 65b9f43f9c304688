import type {Span} from '../../page/span.js'

export interface Edit extends Span {
  text: string
}

/** One way to mend what a message says. */
export interface Fix {
  title: string
  edits: Edit[]
}

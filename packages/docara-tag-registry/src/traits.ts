// What sets some shipped tags apart in the parser. No public fields, as no other tag has needed them.

/** The tag reads `meta.attrStr` itself, so the parser makes no attributes of it, and finds no fault in it. */
export const readsOwnMarker: unique symbol = Symbol.for('remark-docara-tags.readsOwnMarker')

/** Its compact form is a word of the text: also after a letter, before `(` or `{`, and alone on its line. */
export const standsInText: unique symbol = Symbol.for('remark-docara-tags.standsInText')

export interface Traits {
  /** @internal */
  readonly [readsOwnMarker]?: true | undefined
  /** @internal */
  readonly [standsInText]?: true | undefined
}

/** On a renderer: it passes loose words over, so the parser is to warn of them. */
export const readsNoWords: unique symbol = Symbol.for('remark-docara-tags.readsNoWords')

/** On `plain`: it is a method of a class, which may have had it for its own ends before there was such a hook. */
export const mayBeHelper: unique symbol = Symbol.for('remark-docara-tags.mayBeHelper')

/** On `plain` and on a renderer: the type of the tag that they were written for together. */
export const writtenFor: unique symbol = Symbol.for('remark-docara-tags.writtenFor')

/** On `expand`, where it outlasts a copy of the tag: the file of a tag that is written in Markdown. */
export const writtenInFile: unique symbol = Symbol.for('remark-docara-tags.writtenInFile')

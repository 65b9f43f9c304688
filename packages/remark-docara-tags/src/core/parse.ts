// A page's first steps, in every host: it is parsed, gets its warnings, and has its tags expanded.
import type {Root} from 'mdast'
import {docaraTagWarnings} from 'mdast-util-docara-tags'
import type {Parser} from 'unified'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {expandTags} from './expand.js'
import type {Expansion, TagSetup} from './expansion-types.js'
import {addMessage, isOwnMessage} from './messages.js'
import {linkTree, pageStateOf, pageStateOfTree} from './page-state.js'

/** Syntax extensions never see the file. So this keeps their warnings for it, and names it in a fatal message. */
export function notingWarnings(parse: Parser): Parser {
  return (document, file) => {
    const state = pageStateOf(file)
    // The file is being used again, for another text.
    if (state.source !== document) state.parts = undefined
    state.labels = undefined
    state.source = document
    try {
      const tree = parse(document, file)
      state.warnings = docaraTagWarnings(tree as Root, document)
      linkTree(tree, file)
      return tree
    } catch (error) {
      throw isOwnMessage(error) && !file.messages.includes(error) ? addMessage(file, error) : error
    }
  }
}

/** Reads a text that a tag brings in as `parse` reads a page. */
export function textParser(parse: (file: VFile) => object): Expansion['parse'] {
  return (source, isStored = false) => {
    const file = new VFile(source)
    pageStateOf(file).isStored = isStored
    const tree = parse(file) as Root
    return {tree, source: String(file), messages: takeWarnings(tree, file)}
  }
}

/** Puts the warnings from parsing on the file. */
export function reportWarnings(tree: Root, file: VFile): void {
  for (const warning of takeWarnings(tree, file)) addMessage(file, warning)
}

/** Expands the page's tags, if the entry does that. It gives a promise only where a hook does. */
export function expandPage(tree: Root, file: VFile, setup: TagSetup): Promise<undefined> | undefined {
  return setup.expands ? expandTags(expansionOf(tree, file, setup), setup.reuse) : undefined
}

export function expansionOf(tree: Root, file: VFile, {settings, output, parseText: parse}: TagSetup): Expansion {
  return {tree, source: pageStateOfTree(tree)?.source ?? String(file), file, settings, output, parse}
}

function takeWarnings(tree: Root, file: VFile): VFileMessage[] {
  const state = pageStateOf(file)
  // An earlier plugin may have replaced the tree, and a host the file.
  const warnings = state.warnings ?? docaraTagWarnings(tree, String(file))
  state.warnings = undefined
  return warnings
}

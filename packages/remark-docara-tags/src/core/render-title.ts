import {codeSpans} from 'docara-tag-registry/internal'
import type {ElementContent} from 'hast'

/** A title as hast: its code spans become `code` elements, and all else stays text. */
export function renderTitle(title: string): ElementContent[] {
  const spans = codeSpans(title)
  const nodes: ElementContent[] = []
  let done = 0
  const addText = (end?: number): unknown =>
    title.slice(done, end) && nodes.push({type: 'text', value: title.slice(done, end)})

  for (const {0: run, index} of title.matchAll(/`+/g)) {
    const end = spans.get(index)
    if (index < done || end === undefined) continue
    addText(index)
    // As in Markdown, a space at each end keeps a backtick apart from the fence.
    const value = title.slice(index + run.length, end - run.length).replace(/^ (?= *[^ ])(.*) $/s, '$1')
    nodes.push({type: 'element', tagName: 'code', properties: {}, children: [{type: 'text', value}]})
    done = end
  }
  addText()
  return nodes
}

import type {List, ListItem} from 'mdast'
import {defaultHandlers} from 'remark-rehype'

const summaries = new WeakMap<List, List>()

/** The default handler asks all of a list's items whether it is loose, for each item. This one asks once. */
export const listItem: typeof defaultHandlers.listItem = (state, node, parent) => {
  if (parent?.type !== 'list') return defaultHandlers.listItem(state, node, parent)
  const isLoose = ({spread, children}: ListItem): boolean => spread ?? children.length > 1
  const summary = summaries.get(parent) ?? {
    ...parent,
    spread: parent.spread || parent.children.some(isLoose),
    children: []
  }
  summaries.set(parent, summary)
  return defaultHandlers.listItem(state, node, summary)
}

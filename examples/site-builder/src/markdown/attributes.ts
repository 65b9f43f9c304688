// Gives `{.class #id key=value}` to the block above it, or to the heading, cell, link or image that it follows.
import {h} from 'hastscript'
import type {Nodes, Parents, Root, RootContent, Table} from 'mdast'
import {mergeAttrs, parseAttrs} from 'remark-docara-tags'
import {visit} from 'unist-util-visit'
import {attributeList} from './attribute-syntax.js'

const atStart = new RegExp(`^${attributeList}`)
const atEnd = new RegExp(String.raw`(?:^|[ \t]+)${attributeList}$`)
const inlineTargets = new Set(['link', 'linkReference', 'image', 'imageReference', 'inlineCode', 'emphasis', 'strong'])

function classesOf(node: Nodes): string[] {
  return [node.data?.hProperties?.className ?? []].flat().map(String)
}

function give(node: Nodes, attributes: string): void {
  if (node.type === 'customTag') {
    node.attrs = mergeAttrs(node.attrs, parseAttrs(attributes))
    return
  }
  const {className, ...others} = h('x', parseAttrs(attributes) as Record<string, string>).properties
  const language = node.type === 'code' && node.lang ? [`language-${node.lang}`] : []
  const classes = [...new Set([...language, ...classesOf(node), ...[className ?? []].flat().map(String)])]
  node.data ??= {}
  node.data.hProperties = {...node.data.hProperties, ...others, ...(classes.length > 0 && {className: classes})}
}

function placeLines(parent: Parents): void {
  const children: RootContent[] = parent.children
  for (let index = 0; index < children.length; index++) {
    const line = children[index]
    if (line?.type !== 'attributeLine') continue
    const neighbour = children[index - 1] ?? children[index + 1]
    // The paragraphs of a tight list leave no element.
    const target = parent.type === 'listItem' && !parent.spread && neighbour?.type === 'paragraph' ? parent : neighbour
    if (target && !['html', 'definition', 'attributeLine'].includes(target.type)) {
      give(target, atStart.exec(line.value)?.[1] ?? '')
      children.splice(index--, 1)
    } else {
      children[index] = {type: 'paragraph', children: [{type: 'text', value: line.value}], position: line.position}
    }
  }
}

function placeInline(parent: Parents, source: string): void {
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'text' || !node.value.includes('{')) continue
    if (source.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0).includes('\\{')) continue
    const take = (pattern: RegExp, target: Nodes): void => {
      node.value = node.value.replace(pattern, (_, attributes: string) => {
        give(target, attributes)
        return ''
      })
    }
    const before = parent.children[index - 1]
    if (before && inlineTargets.has(before.type)) take(atStart, before)
    if (node === parent.children.at(-1) && (parent.type === 'heading' || parent.type === 'tableCell'))
      take(atEnd, parent)
  }
}

/** As in Docara, the classes of a header cell go to its whole column. */
function spreadColumnClasses({children: [head, ...rows]}: Table): void {
  for (const [column, header] of head?.children.entries() ?? []) {
    const classes = [header, ...header.children].flatMap(classesOf).join(' ')
    for (const cell of rows.map((row) => row.children[column])) {
      if (classes && cell) give(cell, `class="${classes}"`)
    }
  }
}

export function applyAttributes(tree: Root, source: string): void {
  visit(tree, (node) => {
    if (!('children' in node)) return
    placeLines(node)
    placeInline(node, source)
  })
  visit(tree, 'table', spreadColumnClasses)
}

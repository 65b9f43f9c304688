// Gives `{.class #id key=value}` to the block above it, or to the heading, cell, link or image that it follows.
import type {Element, Root as HtmlRoot, Properties} from 'hast'
import {h} from 'hastscript'
import type {Nodes, Parents, Root, RootContent, Table} from 'mdast'
import {type Attrs, mergeAttrs, parseAttrs} from 'remark-docara-tags'
import {visit} from 'unist-util-visit'
import {attributeList} from './attribute-syntax.js'

const atStart = new RegExp(`^${attributeList}`)
const atEnd = new RegExp(String.raw`(?:^|[ \t]+)${attributeList}$`)
const underHtml = new RegExp(String.raw`(?<=>[ \t]*)\n[ \t]*(${attributeList})[ \t]*$`)
const maxListLength = 2000
const inlineTargets = new Set(['link', 'linkReference', 'image', 'imageReference', 'inlineCode', 'emphasis', 'strong'])

function classesOf(node: Nodes): string[] {
  return [node.data?.hProperties?.className ?? []].flat().map(String)
}

/** As a tag's attributes, but a bare word is one too, and an id may hold dots, as the names in an API do. */
function readAttributes(text: string): Attrs {
  const piece = /"[^"]*"|'[^']*'|(?<=^|\s)(?:#(\S+)|([a-z][\w:-]*)(?!\S))/gi
  const asPair = (whole: string, id?: string, word?: string): string =>
    word ? `${word}=""` : id && isOneId(id) ? `id="${id}"` : whole
  return parseAttrs(text.replace(piece, asPair))
}

/** `#a.b` is an id and a class, as in CSS. A name from code, such as `#Client.open` or `#a.__init__`, is one id. */
function isOneId(id: string): boolean {
  const [first = '', ...rest] = id.split('.')
  const isClassLike = (part: string): boolean => /^[a-z][a-z\d]*(?:[-_]+[a-z\d]+)*$/.test(part)
  return !/[#"]/.test(id) && rest.length > 0 && (/^\p{Lu}/u.test(first) || !rest.every(isClassLike))
}

function merged(properties: Properties | undefined, attributes: string, firstClasses: string[] = []): Properties {
  const {className, ...others} = h('x', readAttributes(attributes) as Record<string, string>).properties
  const classes = [...new Set([firstClasses, properties?.className ?? [], className ?? []].flat().map(String))]
  return {...properties, ...others, ...(classes.length > 0 && {className: classes})}
}

function give(node: Nodes, attributes: string): void {
  if (node.type === 'customTag') {
    node.attrs = mergeAttrs(node.attrs, readAttributes(attributes))
    return
  }
  const language = node.type === 'code' && node.lang ? [`language-${node.lang}`] : []
  node.data ??= {}
  node.data.hProperties = merged(node.data.hProperties, attributes, language)
}

function placeLines(parent: Parents): void {
  const children: RootContent[] = parent.children
  for (let index = 0; index < children.length; index++) {
    const line = children[index]
    if (line?.type === 'html') {
      // Raw HTML runs up to a blank line, so it has taken a line straight under it.
      const match = line.value.endsWith('>') ? null : underHtml.exec(line.value)
      if (match?.[1]) children.splice(index + 1, 0, {type: 'attributeLine', value: match[1]})
      line.value = line.value.slice(0, match?.index)
    }
    if (line?.type !== 'attributeLine') continue
    const neighbour = children[index - 1] ?? children[index + 1]
    // The paragraphs of a tight list leave no element.
    const target = parent.type === 'listItem' && !parent.spread && neighbour?.type === 'paragraph' ? parent : neighbour
    if (target && !['html', 'definition', 'attributeLine'].includes(target.type)) {
      give(target, atStart.exec(line.value)?.[1] ?? '')
      children.splice(index--, 1)
    } else {
      const {value, position} = line
      const data = children[index - 1]?.type === 'html' ? {hProperties: {dataAttributeLine: value}} : undefined
      children[index] = {type: 'paragraph', children: [{type: 'text', value}], position, data}
    }
  }
}

/** Makes one text again of a list in which Markdown has seen emphasis or a link, such as `{#a.__init__}`. */
function rejoinLists(parent: Parents, source: string): void {
  const children: RootContent[] = parent.children
  for (const [index, node] of children.entries()) {
    if (node.type !== 'text' || !/\{[^}]*$/.test(node.value)) continue
    const {start, end} = node.position ?? {}
    const open = source.lastIndexOf('{', (end?.offset ?? 0) - 1)
    const [list] = atStart.exec(source.slice(open, open + maxListLength)) ?? []
    if (!list || source[open - 1] === '\\') continue
    const close = open + list.length
    const lastIndex = children.findIndex((child, at) => at > index && (child.position?.end.offset ?? 0) >= close)
    const last = children[lastIndex]
    // A bare URL takes the brace for its own.
    if (!start || !last?.position || (last.type !== 'text' && last.position.end.offset !== close)) continue
    const [before, after] = [
      node.value.slice(0, node.value.lastIndexOf('{')),
      last.type === 'text' ? last.value.slice(last.value.indexOf('}') + 1) : ''
    ]
    const endsBlock = !after && last === children.at(-1) && (parent.type === 'heading' || parent.type === 'tableCell')
    const followsTarget = !before && inlineTargets.has(children[index - 1]?.type ?? '')
    if (!followsTarget && !(endsBlock && /(?:^|\s)$/.test(before))) continue
    node.value = before + list + after
    node.position = {start, end: last.position.end}
    children.splice(index + 1, lastIndex - index)
  }
}

function placeInline(parent: Parents, source: string): void {
  rejoinLists(parent, source)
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

/** Places the lines under raw HTML, which has elements only once it is parsed. */
export function applyHtmlAttributes(tree: HtmlRoot): void {
  visit(tree, 'element', ({properties}: Element, index = 0, parent) => {
    const attributes = atStart.exec(String(properties.dataAttributeLine))?.[1]
    if (!attributes || !parent) return undefined
    delete properties.dataAttributeLine
    const above = parent.children.slice(0, index).findLast((node) => node.type !== 'text' || node.value.trim())
    if (above?.type !== 'element') return undefined
    above.properties = merged(above.properties, attributes)
    parent.children.splice(index, 1)
    return index
  })
}

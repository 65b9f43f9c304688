import type {Code, RootContent} from 'mdast'
import {
  type Child,
  type ChildRenderer,
  type CustomTagNode,
  defaultTitle,
  defineTagWithPlain,
  element,
  iconAttribute,
  iconOf,
  informOfUnused,
  type Page,
  partsOf,
  plainTitle,
  renderInline,
  schema,
  shortHash,
  type Tag,
  trueOrFalse,
  withWords
} from 'remark-docara-tags/tag-kit'

/** `!tab title="npm"`, or `!tab npm`: one panel of `!tabs`. */
export const tab: Tag = defineTagWithPlain({
  type: 'tab',
  description: 'One panel of `!tabs`: `!tab A title`.',
  parent: 'tabs',
  baseAttrs: {class: 'docara-tab'},
  titleAttr: 'title',
  attrsFilter: (attrs, meta) => withWords(tab, attrs, meta),
  attrsSchema: schema(
    {title: 'The title.', icon: iconAttribute, selected: ['Whether it is shown first.', trueOrFalse]},
    'selected'
  ),
  renderer(node, children, page) {
    const {title: text, selected: _, icon: __, ...attrs} = node.attrs
    const {title, label, body} = partsOf(node, children, text)
    return element(
      'div',
      {role: 'group', 'aria-label': label || undefined, ...attrs},
      // In a group, the button is the title.
      !('hasButton' in node.meta) && title('p', {class: 'docara-tab-title'}, iconOf(node, children, page)),
      children.renderNodes(body)
    )
  },
  inlineRenderer: (node, children, page) =>
    renderInline(node, children, 'title', {selected: undefined, icon: undefined}, iconOf(node, children, page))
})

/** Tabs as radio buttons, which the browser moves between with the arrow keys. The stylesheet shows the panel. */
export const tabs: Tag = defineTagWithPlain({
  type: 'tabs',
  description: 'A group of `!tab` panels or code fences, shown one at a time.',
  baseAttrs: {class: 'docara-tabs'},
  titleAttr: 'aria-label',
  attrsFilter: (attrs, meta) => withWords(tabs, attrs, meta),
  attrsSchema: schema({
    'aria-label': 'The name for screen readers.',
    sync: 'Groups of one name follow each other. Needs `remark-docara-tags/client`.'
  }),
  renderer(node, children, page) {
    const {sync, ...attrs} = node.attrs
    const nodes: RootContent[] = withCodeTabs(node.children)
    const panels = nodes.filter(isPanel)
    const name = groupName(node, panels, page)
    const selected = panels.find((panel) => `${panel.attrs.selected}` === 'true')
    informOfUnused(
      page,
      node,
      nodes.filter((child) => !isPanel(child)),
      '`!tab` tags and code fences'
    )

    let count = 0
    const content = nodes.map((child) =>
      isPanel(child)
        ? renderTab(child, children, page, name, ++count, child === selected)
        : children.renderNodes([child])
    )
    const group = {role: 'group', ...attrs, 'aria-label': plainTitle(attrs['aria-label']), 'data-sync': sync}
    return element('div', group, node.meta.innerRaw ?? content)
  }
})

export function isPanel(node: RootContent): node is CustomTagNode {
  return node.type === 'customTag' && node.name === 'tab'
}

/** Snippets of one language are named after their files. */
export function withCodeTabs(nodes: RootContent[]): RootContent[] {
  const titles = nodes.map((node) => node.type === 'code' && codeTab(node).attrs.title)
  return nodes.map((node, index) => {
    if (node.type !== 'code') return node
    const isTwin = titles.some((title, other) => other !== index && title === titles[index])
    return codeTab(node, isTwin ? Object(node.data).docaraFile : undefined)
  })
}

/** A tab around a fence. Its title leaves the fence, or the host would show it again. */
function codeTab(code: Code, file?: string): CustomTagNode {
  const {title: written, rest} = splitFenceTitle(`${code.lang ?? ''} ${code.meta ?? ''}`)
  const [, lang, meta] = /^(\S*)\s*(.*)/.exec(rest) ?? []
  const title = written ?? file ?? lang?.replace(/[{:].*/, '') ?? ''
  return {
    type: 'customTag',
    name: 'tab',
    attrs: {class: 'docara-tab docara-code-tab', title},
    meta: {attrStr: '', openMatch: {}, args: []},
    children: [{...code, lang: lang || null, meta: meta?.trim() || null}]
  }
}

function renderTab(
  node: CustomTagNode,
  children: ChildRenderer,
  page: Page | undefined,
  name: string,
  count: number,
  isFirst: boolean
): Child {
  const fallback = `${defaultTitle(children, 'tab')} ${count}`
  const {title, titleTag, label, body} = partsOf(node, children, node.attrs.title || undefined, fallback)
  // None is `checked`, which React would hold fixed; until one is, the stylesheet picks the panel.
  const radio = element('input', {type: 'radio', name})
  // A `!title` may hold ids and footnotes, so no `tab` tag gets to render it again.
  const panel = titleTag ? {...node, attrs: {'aria-label': label, ...node.attrs, title: ''}, children: body} : node
  return [
    title('label', {class: 'docara-tab-label', 'data-selected': isFirst ? '' : undefined}, [
      radio,
      iconOf(node, children, page)
    ]),
    children.renderNodes([{...panel, meta: Object.assign({hasButton: true}, node.meta)} as CustomTagNode])
  ]
}

/** The same in every build. The path, attributes and titles tell apart groups at one place in two files or messages. */
function groupName(node: CustomTagNode, panels: CustomTagNode[], page: Page | undefined): string {
  const start = node.position?.start.offset
  const {path = '', cwd = ''} = page?.file ?? {}
  const titles = panels.map(({attrs}) => attrs.title)
  // One that a plugin made has only its content.
  const hash = shortHash(start === undefined ? node : [node.meta.attrStr, path.replace(cwd, ''), titles])
  return `tabs-${node.attrs.id ?? `${start ?? ''}-${hash}`}`
}

const named = /(?:^|\s)(?:title|filename)=(?:"([^"]*)"|'([^']*)'|(\S+))/
// Not the value of a setting, as in `lines=[1,2]`.
const opening = /\[(?<=(?:^[^\s=[]*|[\s}])\[)/
// Brackets pair up, as in `[pages/[[...slug]].js]`. If they do not, the title ends with a word.
const paired = /((?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])+)\](?=[\s{:]|$)/
const unpaired = /(.{1,300}?)\](?=\s|$)/
const pattern = new RegExp(`${named.source}|${opening.source}(?:${paired.source}|${unpaired.source})`)

/** Takes the title out of what follows a fence, such as `js title="a.js" {2}` or `js [a.js]`. */
export function splitFenceTitle(info: string): {title: string | undefined; rest: string} {
  return {title: pattern.exec(info)?.slice(1).find(Boolean), rest: info.replace(pattern, '')}
}

// Turns a built page into markdown-it's tokens: HTML for what the tags made, and its own tokens for the rest.
import type {Element, ElementContent, Root as HastRoot, Nodes} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type MarkdownIt from 'markdown-it'
import type {Token} from 'markdown-it'
import type {Code, Definition, Root} from 'mdast'
import {type Handler, toHast} from 'mdast-util-to-hast'
import {find, html} from 'property-information'
import {type PreviewNode, type Stretch, withStretches} from './written.js'

/** Stands in the HTML for each run of tokens. Markdown cannot hold this character. */
const gap = '\0'

export function createToken(md: MarkdownIt, type: string, fields: Partial<Token>): Token {
  return Object.assign(new new md.core.State('', md, {}).Token(type, '', 0), fields)
}

/** The lines after `lineCount` are those of the page's parts. */
export function toTokens(md: MarkdownIt, tree: Root, lineCount: number): Token[] {
  const references = referencesIn(md, tree)
  const stretches = new Map<ElementContent, Stretch>()
  const runs: Token[][] = []

  const standIn = (stretch: Stretch): ElementContent => {
    // An element, as text would be trimmed or merged.
    const element: Element = {type: 'element', tagName: 'slot', properties: {}, children: []}
    stretches.set(element, stretch)
    return element
  }
  const handlers: Record<string, Handler> = {
    stretch: (_, node: Stretch) => standIn(node),
    code: (_, node: Code) => standIn({type: 'stretch', text: fenced(node), isInline: false, position: node.position})
  }
  const root = toHast(withStretches(tree) as Root, {handlers, allowDangerousHtml: true}) as HastRoot
  const children = root.children.flatMap((node) => (node.type === 'doctype' ? [] : convert(node, true)))
  return toHtml(children, {allowDangerousHtml: true})
    .split(gap)
    .flatMap((content, index) => [createToken(md, 'html_inline', {content}), ...(runs[index] ?? [])])

  function place(...tokens: Token[]): ElementContent {
    runs.push(tokens)
    return {type: 'raw', value: gap}
  }

  /** What may be hidden gets no line, as the preview would scroll to a place that it does not have. */
  function convert(node: ElementContent, isShown: boolean): ElementContent[] {
    const stretch = stretches.get(node)
    const start = (stretch ?? node).position?.start.line
    const line = isShown && start && start <= lineCount ? start - 1 : undefined
    if (stretch) return [place(...parse(stretch, line))]
    if (node.type !== 'element') return [{...node, value: node.value.replaceAll(gap, '\uFFFD')}]

    const {tagName: tag, properties} = node
    const classes = [properties.className ?? []].flat().flatMap((name) => String(name).split(' '))
    const isPanel = classes.includes('docara-tab')
    const hasLine = line !== undefined && !isPanel && blockElement.test(tag)
    const element = {...node, properties: {...properties}}
    if (hasLine) Object.assign(element.properties, {className: [...classes, 'code-line'], dataLine: line})
    const showsContent = isShown && !isPanel && (tag !== 'details' || Boolean(properties.open))
    const content = (): ElementContent[] => node.children.flatMap((child) => convert(child, showsContent))
    const text = (value: string): Token[] => [createToken(md, 'text', {content: value})]

    // As tokens, an image gets its address resolved, and a heading its id.
    if (tag === 'img') {
      const attrs = attrsOf({src: '', alt: '', ...properties})
      return [place(createToken(md, 'image', {tag, attrs, children: text(String(properties.alt ?? ''))}))]
    }
    if (!/^h[1-6]$/.test(tag) || properties.id) return [{...element, children: content()}]
    const open = createToken(md, 'heading_open', {tag, nesting: 1, attrs: attrsOf(element.properties)})
    const forId = createToken(md, 'html_inline', {children: text(plainText(node))})
    return [place(open, forId), ...content(), place(createToken(md, 'heading_close', {tag, nesting: -1}))]
  }

  function parse({text, isInline}: Stretch, line: number | undefined): Token[] {
    const env = {references: {...references}}
    if (isInline) return md.parseInline(text, env)
    // On the first line, a rule would be taken for front matter.
    const tokens = md.parse(`\n${text}\n`, env)
    for (const token of tokens) {
      if (!token.map) continue
      token.map = [token.map[0] - 1 + (line ?? 0), token.map[1] - 1 + (line ?? 0)]
      if (token.attrGet('data-line') === null) continue
      if (line !== undefined) token.attrSet('data-line', String(token.map[0]))
      else token.attrs = withoutLine(token.attrs ?? [])
    }
    return tokens
  }

  function plainText(node: Nodes): string {
    const stretch = node.type === 'element' && stretches.get(node)
    if (stretch) return parse(stretch, undefined).map(textOfToken).join('')
    if ('children' in node) return node.children.map(plainText).join('')
    return node.type === 'text' ? node.value : ''
  }
}

const blockElement = /^(?:article|aside|blockquote|details|div|figure|h[1-6]|li|nav|p|section|table|tr)$/

function textOfToken({type, content, children}: Token): string {
  return children?.map(textOfToken).join('') ?? (type === 'html_inline' ? '' : content)
}

function withoutLine(attrs: [string, string][]): [string, string][] {
  return attrs
    .filter(([name]) => name !== 'data-line')
    .map(([name, value]) => [name, name === 'class' ? value.replace(/\s*\bcode-line\b/, '') : value])
}

function attrsOf(properties: Element['properties']): [string, string][] {
  return Object.entries(properties)
    .filter(([, value]) => value !== undefined && value !== null && value !== false)
    .map(([name, value]) => [find(html, name).attribute, value === true ? '' : [value].flat().join(' ')])
}

function fenced({lang, meta, value}: Code): string {
  const longest = (value.match(/~+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2)
  const fence = '~'.repeat(longest + 1)
  return `${fence} ${lang ?? ''} ${meta ?? ''}\n${value}\n${fence}`
}

/** The page's link definitions, as markdown-it keeps them. */
function referencesIn(md: MarkdownIt, node: PreviewNode, found: Record<string, object> = {}): Record<string, object> {
  if (node.type === 'definition') {
    const {identifier, url, title} = node as Definition
    const href = md.normalizeLink(url)
    if (md.validateLink(href)) found[md.utils.normalizeReference(identifier)] ??= {href, title: title ?? ''}
  }
  for (const child of node.children ?? []) referencesIn(md, child, found)
  return found
}

import Markdoc from '@markdoc/markdoc'
import type {Element} from 'hast'
import MarkdownIt from 'markdown-it'
import markdownItContainer from 'markdown-it-container'
import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkDocaraTags, {docaraTagHandlers, type Tag} from 'remark-docara-tags'
import remarkMdc from 'remark-mdc'
import remarkParse from 'remark-parse'
import remarkRehype, {type Options} from 'remark-rehype'
import {type Pluggable, type PluggableList, unified} from 'unified'

/** A way to write and render a container with the class `card` and a `title`. */
export interface Rival {
  name: string
  /** The open and the close line of a container that has `inside` more levels in it. Bare remark has none. */
  markers?: (title: string, inside: number) => [string, string]
  render(markdown: string): string
  /** The same with another syntax plugin on, for those that run on remark. */
  renderBeside?(plugin: Pluggable): Rival['render']
}

type Handlers = NonNullable<Options['handlers']>
type State = Parameters<NonNullable<Options['unknownHandler']>>[0]

function remark(plugins: PluggableList, handlers: Handlers): Pick<Rival, 'render' | 'renderBeside'> {
  const renderWith = (list: PluggableList): Rival['render'] => {
    const processor = unified().use(remarkParse).use(list).use(remarkRehype, {handlers}).use(rehypeStringify).freeze()
    return (markdown) => String(processor.processSync(markdown))
  }
  return {render: renderWith(plugins), renderBeside: (plugin) => renderWith([plugin, ...plugins])}
}

// A handler is the cheapest way to render the rivals' nodes: it needs no pass over the tree.
function container(state: State, node: Root & {attributes: Record<string, string>}): Element {
  return {type: 'element', tagName: 'div', properties: {...node.attributes}, children: state.all(node)}
}

export function docara(tagCount = 5): Rival {
  const others = Array.from({length: tagCount - 1}, (_, index): Tag => ({type: `other-${index}`}))
  const tags = [...others, {type: 'box'}]
  return {
    name: 'remark-docara-tags',
    markers: (title) => [`!box .card title="${title}"`, '!endbox'],
    ...remark([[remarkDocaraTags, {tags}]], docaraTagHandlers({tags}))
  }
}

export const directive: Rival = {
  name: 'remark-directive',
  markers: (title, inside) => [`${':'.repeat(3 + inside)}box{.card title="${title}"}`, ':'.repeat(3 + inside)],
  ...remark([remarkDirective], {containerDirective: container})
}

export const mdc: Rival = {
  name: 'remark-mdc',
  markers: (title, inside) => [`${':'.repeat(2 + inside)}box{.card title="${title}"}`, ':'.repeat(2 + inside)],
  ...remark([remarkMdc], {containerComponent: container} as Handlers)
}

export const bare: Rival = {name: 'bare remark', ...remark([], {})}

const markdocConfig = {tags: {box: {render: 'div', attributes: {title: {type: String}}}}}
export const markdoc: Rival = {
  name: 'Markdoc',
  markers: (title) => [`{% box .card title="${title}" %}`, '{% /box %}'],
  render: (markdown) => Markdoc.renderers.html(Markdoc.transform(Markdoc.parse(markdown), markdocConfig))
}

const markdownIt = new MarkdownIt()
markdownItContainer(markdownIt as never, 'box', {
  render(tokens: Array<{nesting: number; info: string}>, index: number): string {
    const [, name = '', title = ''] = /\.(\S+) title="(.*)"/.exec(tokens[index]?.info ?? '') ?? []
    return tokens[index]?.nesting === 1
      ? `<div class="${name}" title="${markdownIt.utils.escapeHtml(title)}">`
      : '</div>'
  }
})
export const markdownItRival: Rival = {
  name: 'markdown-it-container',
  markers: (title, inside) => [`${':'.repeat(3 + inside)} box .card title="${title}"`, ':'.repeat(3 + inside)],
  render: (markdown) => markdownIt.render(markdown)
}

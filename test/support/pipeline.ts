import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {docaraTagHandlers} from 'remark-docara-tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {tags as specTags} from '../spec/tags.mjs'

export {specTags}

export const bareParser = unified().use(remarkParse).use(remarkGfm).freeze()

export function parser({before = [], ...options} = {}) {
  return bareParser()
    .use(before)
    .use(remarkDocaraTags, {tags: specTags, ...options})
}

/** The pipeline of the spec. `plugins` run between parsing and remark-rehype. */
export function pipeline({plugins = [], handlers = true, rawHtml = true, ...options} = {}) {
  return parser(options)
    .use(plugins)
    .use(remarkRehype, {
      handlers: handlers ? docaraTagHandlers({tags: options.tags ?? specTags}) : {},
      allowDangerousHtml: rawHtml
    })
    .use(rehypeStringify, {allowDangerousHtml: rawHtml})
}

export const parse = (markdown, options) => parser(options).parse(markdown)

export function render(markdown, options) {
  const file = pipeline(options).processSync(markdown)
  return {html: String(file), warnings: file.messages.map(({ruleId, line}) => `${ruleId}@${line}`), file}
}

/** The HTML without line endings between elements. */
export const html = (markdown, options) => render(markdown, options).html.replace(/\n(?=<(?!\/code))|(?<=>)\n/g, '')

export function format(markdown, {plugins = [], settings = {}, ...options} = {}) {
  return String(parser(options).use(plugins).use(remarkStringify, settings).processSync(markdown))
}

export function tagNodes(tree) {
  const nodes = []
  visit(tree, ['customTag', 'customTagInline'], (node) => void nodes.push(node))
  return nodes
}

/** A plugin that calls `change` with each tag node. */
export const eachTag = (change) => () => (tree) => void tagNodes(tree).forEach((node) => void change(node))

export const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))

export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected an error')
}

const htmlParser = unified().use(rehypeParse, {fragment: true}).freeze()
export const parseHtml = (text) => htmlParser.parse(text)

/** HTML as a tree in which the order of attributes and white space between blocks do not count. */
export function htmlTree(text) {
  const isPhrasing = (node) => node?.type === 'element' && /^(?:a|span|em|strong|code)$/.test(node.tagName)
  const simplify = (parent) =>
    parent.children.flatMap((node, index, siblings) => {
      if (node.type === 'element') return {[node.tagName]: {...node.properties}, children: simplify(node)}
      if (node.type !== 'text') return {[node.type]: node.value}
      let {value} = node
      if (!/^(?:pre|code)$/.test(parent.tagName)) {
        if (!isPhrasing(siblings[index - 1])) value = value.replace(/^\n+/, '')
        if (!isPhrasing(siblings[index + 1])) value = value.replace(/\n+$/, '')
      }
      return value ? value : []
    })
  return simplify(parseHtml(text))
}

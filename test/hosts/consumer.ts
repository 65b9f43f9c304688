// Compiled and run in an empty project that has installed the plugin. The file is also the test of its types.

import {h} from 'hastscript'
import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {
  type Attrs,
  addClass,
  BaseTag,
  builtinTags,
  type ChildRenderer,
  type CustomTagNode,
  createRegistry,
  defineTag,
  docaraTagHandlers
} from 'remark-docara-tags'
import docaraTags from 'remark-docara-tags/astro'
import remarkRender, {type Options as RenderOptions} from 'remark-docara-tags/render'
import {allTags, readyMadeTags} from 'remark-docara-tags/tags'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import * as v from 'valibot'
import {z} from 'zod'

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const sameType = <A, B>(proof: Equal<A, B>) => proof

const quote = defineTag({
  type: 'quote',
  baseAttrs: {class: 'quote'},
  attrsFilter: (attrs, meta) => ({...attrs, by: attrs.by ?? meta.args[0]}),
  renderer: (node, children) =>
    h('figure', {class: node.attrs.class}, children.renderNodes(node.children), h('figcaption', node.attrs.by))
})

const grid = defineTag({
  type: 'grid',
  attrsSchema: z.object({columns: z.coerce.number().int().max(4).default(2)}),
  renderer: (node, children) =>
    h('div', {style: `columns: ${node.attrs.columns.toFixed()}`}, children.renderNodes(node.children))
})

class Key extends BaseTag {
  type = 'key'
  htmlTag = 'kbd'
  attrsFilter(attrs: Attrs) {
    return {...attrs, translate: 'no'}
  }
}

class Cell extends BaseTag<{span: number}> {
  type = 'cell'
  attrsSchema = z.object({span: z.coerce.number()})
  renderer(node: CustomTagNode<{span: number}>, children: ChildRenderer) {
    return h('td', {colSpan: node.attrs.span}, children.renderNodes(node.children))
  }
}

defineTag({
  type: 'typed',
  attrsSchema: v.object({tone: v.picklist(['calm', 'loud'])}),
  renderer: (node) => void sameType<typeof node.attrs, {tone: 'calm' | 'loud'}>(true),
  // @ts-expect-error: the schema has no such attribute
  inlineRenderer: (node) => node.attrs.columns
})
defineTag({type: 'plain', renderer: (node) => void sameType<typeof node.attrs, Attrs>(true)})
defineTag({type: 'classed', attrsSchema: v.object({a: v.string()}), renderer: (node) => addClass(node, 'b')})
const mistyped = {type: 'mistyped', htmlTag: 3}
// @ts-expect-error: a list checks its tags too
void (() => createRegistry([mistyped]))
// @ts-expect-error: a filter returns attributes
defineTag({type: 'wrong', attrsFilter: () => 'text'})
createRegistry([{type: 'in-place', renderer: (node) => void sameType<typeof node.attrs, Attrs>(true)}])

const markFirst = () => (tree: Root) => {
  const [first] = tree.children
  if (first?.type === 'customTag') addClass(first, 'first')
}

const tags = [quote, grid, new Key(), new Cell(), ...builtinTags, ...readyMadeTags]
const file = unified()
  .use(remarkParse)
  .use(remarkDocaraTags, {tags})
  .use(markFirst)
  .use(remarkRehype, {handlers: docaraTagHandlers({tags})})
  .use(rehypeStringify)
  .processSync('!quote Anon\n!grid columns=3\nPress !key[Esc]\n!endgrid\n!endquote')

const options: RenderOptions = {tags: [quote, grid, new Key(), ...allTags], streaming: true}
const rendered = unified()
  .use(remarkParse)
  .use(remarkRender, options)
  .use(remarkRehype)
  .use(rehypeStringify)
  .processSync('!grid\nPress !key[Esc')

console.log(docaraTags().name, String(file), String(rendered))

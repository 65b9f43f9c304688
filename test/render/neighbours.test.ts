import {evaluate} from '@mdx-js/mdx'
import {toString as textOf} from 'mdast-util-to-string'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {docaraTagHandlers} from 'remark-docara-tags'
import remarkRender from 'remark-docara-tags/render'
import {allTags} from 'remark-docara-tags/tags'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {bareParser, eachTag} from '../support/pipeline'
import {expectSame, pipelines} from './pipelines'

const twice = {type: 'twice', renderer: (node, {renderNodes}) => [1, 2].map(() => renderNodes(node.children))}
const tags = [twice, ...allTags]
const each = (type, change) => () => (tree) => visit(tree, type, (node) => void change(node))

test('with no options, all tags render', () => {
  const file = unified()
    .use(remarkParse)
    .use(remarkRender)
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync('!details More\nPress !kbd[Esc]\n!enddetails')
  expect(String(file)).toMatch(/^<details.*<summary>More<\/summary>.*<kbd.*>Esc<\/kbd>/)
})

test('later plugins find headings and images in tags, each once', () => {
  const headings = []
  const after = [
    each('heading', (node) => headings.push(textOf(node))),
    each('image', (node) => Object.assign(node, {url: `/base/${node.url}`}))
  ]
  const text = '!tabs\n!tab A\n## Keys !kbd[Esc] !badge[New]\n!endtab\n!endtabs\n!twice\n![](a.png)\n!endtwice'
  const html = expectSame(pipelines({tags, after, rehype: [rehypeSlug]}), text)
  expect(html).toContain('<h2 id="keys-esc-new">')
  expect(html.match(/src="[^"]+"/g)).toEqual(['src="/base/a.png"', 'src="/base/a.png"'])
  expect(headings).toEqual(['Keys Esc New', 'Keys Esc New'])
})

test('a later plugin that rewrites text leaves raw bodies, compact text and titles alone', () => {
  const after = [each('text', (node) => Object.assign(node, {value: node.value.replaceAll('--', '–')}))]
  const text = '!callout a--b\nc--d !kbd[--e] !badge[--f]\n!folders\n-- g--h\n!endfolders\n!endcallout'
  expect(expectSame(pipelines({tags, after}), text).match(/–/g)).toHaveLength(1)
})

test('an earlier plugin can change and make tags', () => {
  const change = eachTag((node) => Object.assign(node.attrs, {kind: 'tip', id: 'a'}))
  const make = () => (tree) => void tree.children.push({type: 'customTag', name: 'details', attrs: {}, children: []})
  const html = expectSame(pipelines({tags, before: [change, make]}), '!callout\na\n!endcallout')
  expect(html).toMatch(/id="a".*data-kind="tip".*<details/s)
})

test('in MDX, JSX, expressions and components are as with the handlers', async () => {
  const jsx = (node, children) => ({
    type: 'mdxJsxFlowElement',
    name: 'Panel',
    attributes: [{type: 'mdxJsxAttribute', name: 'title', value: 'From JSX'}],
    children: children.renderNodes(node.children)
  })
  const own = [{type: 'panel', htmlTag: 'Panel'}, {type: 'jsx', renderer: jsx}, ...tags]
  const source = [
    'export const n = 2',
    '!panel title="A {b}"\n{n}\n\n<i>c {n}</i>\n\n!callout tip\n<Panel>\n  !kbd[d]\n</Panel>\n\n{n}\n!endcallout\n!endpanel',
    '!jsx\ne !panel f !endpanel\n!endjsx',
    '!twice\n<Panel title={n} />\n!endtwice'
  ].join('\n\n')
  const Panel = ({title, children}) => createElement('output', {title}, children)
  const markup = async (options) => {
    const {default: Content} = await evaluate(source, {...runtime, ...options})
    return renderToStaticMarkup(createElement(Content, {components: {Panel}}))
  }

  const rendered = await markup({remarkPlugins: [[remarkRender, {tags: own}]]})
  const remarkRehypeOptions = {handlers: docaraTagHandlers({tags: own})}
  expect(rendered).toBe(await markup({remarkPlugins: [[remarkDocaraTags, {tags: own}]], remarkRehypeOptions}))
  expect(rendered).toMatch(/^<output title="A {b}">2\n<i>c 2<\/i>.*<output title="From JSX">/s)
})

test('the handlers beside it do no harm', () => {
  const text = '!example\n!kbd[a]\n!kbd[b]\n!details\nc\n!enddetails\n!endexample'
  const both = bareParser().use(remarkRender).use(remarkRehype, {handlers: docaraTagHandlers()}).use(rehypeStringify)
  expect(String(both.processSync(text))).toBe(expectSame(pipelines({tags}), text))
})

test.each(['!callout\na\n!endcallout', '!twice\na\n!endtwice', '\\!callout'])('remark-stringify refuses %j', (text) => {
  const writer = bareParser().use(remarkRender, {tags}).use(remarkStringify)
  expect(() => writer.processSync(text)).toThrow(/To write Markdown, use remark-docara-tags instead/)
})

test('bad options throw at set-up', () => {
  const freeze = (options) => () => bareParser().use(remarkRender, options).freeze()
  expect(freeze({stream: true})).toThrow(/Unknown option `stream`: expected `streaming`, `tags`/)
  expect(freeze(allTags)).toThrow(/Invalid options/)
})

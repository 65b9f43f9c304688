import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import remarkDocaraTags, {builtinTags, docaraTagHandlers} from 'remark-docara-tags'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {mustRun} from '../support/files'
import {specTags, tagNodes} from '../support/pipeline'

const tags = [{type: 'card', htmlTag: 'Card'}, ...specTags]

async function mdx(source, components = {}) {
  const options = {
    remarkPlugins: [[remarkDocaraTags, {tags}]],
    remarkRehypeOptions: {handlers: docaraTagHandlers({tags})}
  }
  const {default: Content} = await evaluate(source, {...runtime, ...options})
  return renderToStaticMarkup(createElement(Content, {components})).replace(/(?<=>)\n|\n(?=<)/g, '')
}

test('the example renders', () => {
  const html = mustRun(process.execPath, ['examples/mdx/dist/cli.js'])
  expect(html).toContain('<section aria-label="Braces {like} these and &lt; stay text"><p>We have <b>2</b> neighbours.')
  expect(html).toMatch(/<aside><div class="files">.*\{locale\}.*&lt;page&gt;\.mdx.*<\/div><\/aside>/)
})

test.each([
  ['JSX and expressions in a tag', '!box\n<i>{1 + 1}</i>\n\n{3}\n!endbox', '<div><i>2</i>3</div>'],
  ['JSX in an inline tag', 'a !label <i>b</i> {1} !endlabel', '<p>a <span class="label"><i>b</i> 1</span></p>'],
  ['a tag in JSX', '<nav>\n!box\na\n!endbox\n</nav>', '<nav><div><p>a</p></div></nav>'],
  ['an inline tag in JSX', 'a <i>!label b !endlabel</i>', '<p>a <i><span class="label">b</span></i></p>'],
  [
    'indented markers',
    '<nav>\n      !box\n        - a\n          - b\n    !endbox\n</nav>',
    '<nav><div><ul><li>a<ul><li>b</li></ul></li></ul></div></nav>'
  ],
  ['a close line in an expression', '!box\n{`\n!endbox`}\n!endbox', '<div>!endbox</div>'],
  ['a close line after an export', '!box\nexport const a = 1\n!endbox\n{a}', '<div></div>1'],
  ['a tight list', '- <i>\n  !box\n  !endbox\n  </i>\n- a', '<ul><li><i><div></div></i></li><li>a</li></ul>']
])('%s', async (_, source, expected) => {
  expect(await mdx(source)).toBe(expected)
})

test.each([
  [remarkMdx, [remarkDocaraTags, {tags}]],
  [[remarkDocaraTags, {tags}], remarkMdx]
])('braces and `<` in markers and raw bodies never reach MDX, in order %#', (...plugins) => {
  const page =
    '!box a={ b=<c\n!label[{ <]{d="<{"}\nx !label[{ <]{.e} !label f="{" y !endlabel !verbatim { < !endverbatim\n\n' +
    '!verbatim\n{ <\nimport (\n!endverbatim\n\n!video g=<{\n!endbox\n'
  const processor = unified().use([remarkParse, ...plugins, remarkStringify])
  const read = (text) => tagNodes(processor.parse(text)).map(({meta}) => [meta.attrStr, meta.raw ?? meta.innerRaw])

  expect(read(page)).toEqual([
    ['a={ b=<c', undefined],
    ['d="<{"', '{ <'],
    ['.e', '{ <'],
    ['f="{"', undefined],
    ['', '{ <'],
    ['', '{ <\nimport ('],
    ['g=<{', undefined]
  ])
  expect(read(String(processor.processSync(page)))).toEqual(read(page))
})

test('JSX in a tag in JSX keeps its indentation when written back', () => {
  const page = '<A>\n  !note\n  * a\n\n  <B>\n    b\n  </B>\n  !endnote\n</A>\n'
  expect(
    String(
      unified()
        .use([remarkParse, remarkMdx, [remarkDocaraTags, {tags}], remarkStringify])
        .processSync(page)
    )
  ).toBe(page)
})

test('`htmlTag` names a component, which gets the attributes as props', async () => {
  const seen = []
  const Card = ({children, ...props}) => seen.push(props) && createElement('mark', null, children)
  const page = '!card .a title="b" linkText=c ref=d children=e dangerouslySetInnerHTML=f\ng !card[h]\n!endcard'
  expect(await mdx(page, {Card})).toBe('<mark><p>g <mark>h</mark></p></mark>')
  expect(seen).toEqual([{className: 'a', title: 'b', linkText: 'c'}, {}])
})

test('an author’s `tag` reaches no component', async () => {
  const Secret = () => 'secret'
  const page = '!box tag=Secret\n!endbox\n!box tag=Section\n!endbox\n!box tag=props.components.Secret\n!endbox'
  expect(await mdx(page, {Secret, Section: Secret})).toBe('<div></div><section></section><div></div>')
})

test('react-markdown', () => {
  const tags = builtinTags
  const page = createElement(Markdown, {
    remarkPlugins: [[remarkDocaraTags, {tags}]],
    remarkRehypeOptions: {handlers: docaraTagHandlers({tags})},
    children: '!example .a\n!folders\n-- b\n!endfolders\n!endexample'
  })
  expect(renderToStaticMarkup(page)).toMatch(
    /^<div class="example [^"]* a"><div class="files"><ul><li class="files-file">/
  )
})

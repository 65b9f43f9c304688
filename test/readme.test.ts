import {readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {builtinTags, docaraTagHandlers} from 'remark-docara-tags'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {fromRoot} from './support/files'

test('the README’s pipeline runs, and its input gives its output', () => {
  const tags = [{type: 'note', htmlTag: 'aside', baseAttrs: {class: 'note'}}, ...builtinTags]

  const processor = unified()
    .use(remarkParse)
    .use(remarkDocaraTags, {tags})
    .use(remarkRehype, {handlers: docaraTagHandlers({tags})})
    .use(rehypeStringify)

  const file = processor.processSync('!note\nHello\n!endnote')
  expect(String(file)).toBe('<aside class="note"><p>Hello</p></aside>')

  const [, input, output] = /```md\n(.*?)```\s*```html\n(.*?)\n```/s.exec(readFileSync(fromRoot('README.md'), 'utf8'))
  expect(String(processor.processSync(input))).toBe(output)
})

import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {builtinTags, docaraTagHandlers} from 'remark-docara-tags'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {html} from '../support/pipeline'

const tags = builtinTags
const tagClass = ['className', /^(example|links|files|sf-badge)/]
const schema = {
  ...defaultSchema,
  attributes: {
    ...defaultSchema.attributes,
    div: [tagClass],
    span: [tagClass],
    p: [tagClass],
    summary: [tagClass],
    li: [[...tagClass, 'task-list-item'], 'ariaCurrent']
  }
}

const processor = unified()
  .use(remarkParse)
  .use(remarkDocaraTags, {tags})
  .use(remarkRehype, {handlers: docaraTagHandlers({tags}), allowDangerousHtml: true})
  .use(rehypeRaw)
  .use(rehypeSanitize, schema)
  .use(rehypeStringify)

test('the sanitizer removes what the plugin lets through', () => {
  const page =
    '!links .overlay #a style="position:fixed" x-on:click=go\n<script>go()</script>\n\n[b](javascript:go())\n!endlinks'
  expect(String(processor.processSync(page))).toBe('<div class="links" id="user-content-a"><p><a>b</a></p></div>')
})

test('the built-in tags keep their markup', () => {
  const page = '!folders Ours\n- a (*)\n  -- b\n!endfolders\n!rtags[c d]'
  const sanitized = String(processor.processSync(page)).replace('\n', '')
  expect(sanitized).toBe(html(page, {tags}).replace('flex flex-wrap gap-1/3', ''))
})

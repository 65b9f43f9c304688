import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {docaraTagHandlers} from 'remark-docara-tags'
import remarkRender from 'remark-docara-tags/render'
import remarkRehype from 'remark-rehype'
import {expect} from 'vitest'
import {bareParser} from '../support/pipeline'

/** One pipeline, with /render or with the handlers. `before` and `after` are remark plugins around ours. */
export function pipelines({before = [], after = [], rehype = [], rawHtml = true, ...options}) {
  const build = (plugin, handlers) =>
    bareParser()
      .use(before)
      .use(plugin, options)
      .use(after)
      .use(remarkRehype, {handlers, allowDangerousHtml: rawHtml})
      .use(rehype)
      .use(rehypeStringify, {allowDangerousHtml: true})
      .freeze()
  return {render: build(remarkRender, {}), handlers: build(remarkDocaraTags, docaraTagHandlers(options))}
}

function outcome(processor, markdown) {
  const file = processor.processSync(markdown)
  // A renderer's own messages follow the order in which it runs, and the handlers pass over a footnote that nothing refers to.
  const messages = file.messages.filter(({ruleId}) => ruleId !== 'unused-content')
  return {html: String(file), messages: messages.map((message) => `${message.ruleId} ${message}`)}
}

/** Checks that both give the same bytes and messages, and returns the HTML. */
export function expectSame({render, handlers}, markdown) {
  const expected = outcome(handlers, markdown)
  expect(outcome(render, markdown)).toEqual(expected)
  return expected.html
}

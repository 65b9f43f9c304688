import {docaraTagsFromMarkdown, docaraTagsToMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import {docaraTags} from 'micromark-extension-docara-tags'
import {expect, test} from 'vitest'

test('the extensions parse, warn and write without remark', () => {
  const options = {tags: [{type: 'note'}]}
  const tree = fromMarkdown('!note .wide\nText', {
    extensions: [docaraTags(options)],
    mdastExtensions: [docaraTagsFromMarkdown(options)]
  })
  const warnings = docaraTagWarnings(tree)
  const markdown = toMarkdown(tree, {extensions: [docaraTagsToMarkdown(options)]})

  expect(warnings).toMatchObject([{ruleId: 'unclosed-tag'}])
  expect(markdown).toBe('!note .wide\nText\n!endnote\n')
})

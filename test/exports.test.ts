import {expect, test} from 'vitest'

// Whatever is exported is kept for good, so an addition here is a decision.
const registry = ['BaseTag', 'addClass', 'createRegistry', 'defineTag', 'mergeAttrs', 'parseAttrs', 'toSpec']

test.each([
  ['docara-tag-registry', registry],
  ['micromark-extension-docara-tags', ['docaraTags']],
  ['mdast-util-docara-tags', ['docaraTagWarnings', 'docaraTagsFromMarkdown', 'docaraTagsToMarkdown']],
  ['remark-docara-tags', [...registry, 'builtinTags', 'default', 'docaraTagHandlers', 'renderTitle', 'toProperties']],
  ['remark-docara-tags/render', ['default', 'joinBlocks']],
  ...['astro', 'auto', 'docusaurus', 'plain', 'prettier', 'reuse'].map((entry) => [
    `remark-docara-tags/${entry}`,
    ['default']
  ]),
  ['remark-docara-tags/next', ['default', 'withDocaraTags']],
  ['remark-docara-tags/client', []],
  [
    'remark-docara-tags/tag-kit',
    `defaultTitle defineTag element iconAttribute iconOf informOfUnused kinds partsOf plainText plainTitle renderInline
    renderTitle schema shortHash trueOrFalse withWords wordless defineTagWithPlain`.split(/\s+/)
  ],
  ['remark-docara-tags/config', ['defineConfig', 'findConfig', 'loadConfig', 'loadModule']],
  [
    'remark-docara-tags/tags',
    [
      'callout',
      'details',
      'figure',
      'readyMadeTags',
      'tab',
      'tabs',
      'video',
      'allTags',
      'badge',
      'card',
      'cards',
      'defaultTitles',
      'kbd',
      'sanitizeSchema',
      'steps',
      'title',
      'withIcons',
      'withKinds',
      'withTitles'
    ]
  ]
])('%s exports what it did', async (name, names) => {
  expect(Object.keys(await import(name)).sort()).toEqual(names.toSorted())
})

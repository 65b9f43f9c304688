import {defineConfig} from 'docara-site-builder'
import {allTags} from 'remark-docara-tags/tags'

export default defineConfig({
  siteName: 'Stored',
  baseUrl: 'https://example.com/docs',
  defaultLocale: 'en',
  tags: [{type: 'aside'}, ...allTags],
  collections: {
    posts: {
      path: 'blog/{date|Y}/{-title}',
      sort: '-date',
      filter: (post) => post.published !== false,
      extends: '_layouts.post',
      author: 'The team'
    }
  }
})

import {defineConfig} from 'docara-site-builder'
import {allTags} from 'remark-docara-tags/tags'

export default defineConfig({
  siteName: 'My documentation',
  siteDescription: 'What the product does, and how to use it.',
  // baseUrl: 'https://example.com/docs',
  category: false,
  defaultLocale: 'en',
  // A Markdown copy of each page, and llms.txt.
  llms: true,
  // Pages can include files and use variables.
  reuse: true,
  // Each Markdown file in the folder is a tag of your own. The others come with the plugin.
  tags: ['./source/_tags', ...allTags],
  // The blog: its posts are in source/_posts.
  collections: {
    posts: {
      path: 'blog/{date|Y}/{-title}',
      sort: '-date',
      filter: (post) => !post.draft && !/^(false|no|off|0)$/i.test(String(post.published)),
      extends: '_layouts.post',
      author: 'The team'
    }
  }
})

import {defineConfig} from 'docara-site-builder'
import {allTags} from 'remark-docara-tags/tags'

export default defineConfig({
  siteName: 'My documentation',
  // baseUrl: 'https://example.com/docs',
  category: false,
  defaultLocale: 'en',
  // Put tags of your own before these.
  tags: [...allTags]
})

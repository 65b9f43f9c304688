import {defineConfig} from 'docara-site-builder'
import {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'

export default defineConfig({
  siteName: 'My documentation',
  category: false,
  defaultLocale: 'en',
  tags: [...builtinTags, ...readyMadeTags]
})

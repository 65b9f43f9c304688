import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import {builtinTags} from 'remark-docara-tags'
import docaraTags from 'remark-docara-tags/astro'
import {readyMadeTags} from 'remark-docara-tags/tags'

export default defineConfig({
  integrations: [docaraTags({tags: [...builtinTags, ...readyMadeTags]}), mdx()]
})

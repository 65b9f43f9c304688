import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import docaraTags from 'remark-docara-tags/astro'

export default defineConfig({
  integrations: [docaraTags(), mdx()]
})

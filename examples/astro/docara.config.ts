import {defineConfig} from 'remark-docara-tags/config'
import {allTags} from 'remark-docara-tags/tags'

export default defineConfig({
  tags: ['./src/_tags', ...allTags],
  reuse: true,
  variables: {host: 'Astro', edition: 'community'}
})

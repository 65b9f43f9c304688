import {defineConfig} from 'fumadocs-mdx/config'
import docaraTags from 'remark-docara-tags/auto'
import {expand} from './expand.mjs'

export default defineConfig({
  mdxOptions: {remarkPlugins: [docaraTags]},
  plugins: [{doc: {vfile: async (file) => Object.assign(file, {value: await expand(file)})}}]
})

import {defineConfig} from 'fumadocs-mdx/config'
import docaraTags from 'remark-docara-tags/auto'

export default defineConfig({mdxOptions: {remarkPlugins: [docaraTags]}})

import createMDX from '@next/mdx'
import docaraTags from 'remark-docara-tags/next'

const withMDX = createMDX({options: {remarkPlugins: [docaraTags()]}})

export default withMDX({pageExtensions: ['mdx', 'tsx'], output: 'export'})

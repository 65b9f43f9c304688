import createMDX from '@next/mdx'
import {withDocaraTags} from 'remark-docara-tags/next'

const withMDX = createMDX()

export default withDocaraTags(withMDX({pageExtensions: ['mdx', 'tsx'], output: 'export'}))

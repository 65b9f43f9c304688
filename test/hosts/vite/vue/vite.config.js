import mdx from '@mdx-js/rollup'
import docaraTags from 'remark-docara-tags/auto'

export default {plugins: [mdx({remarkPlugins: [docaraTags], jsxImportSource: 'vue', elementAttributeNameCase: 'html'})]}

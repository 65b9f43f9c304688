import {fileURLToPath} from 'node:url'
import docaraTags from 'remark-docara-tags/auto'

export default {
  markdown: {remarkPlugins: [docaraTags]},
  globalStyles: fileURLToPath(import.meta.resolve('remark-docara-tags/style.css')),
  builderConfig: {performance: {buildCache: false}},
  llms: true
}

import {h} from 'hastscript'
import {defineTag} from 'remark-docara-tags'
import {defineConfig} from 'remark-docara-tags/config'
import {allTags} from 'remark-docara-tags/tags'

const season = defineTag({
  type: 'season',
  titleAttr: 'name',
  renderer: (node, {renderNodes}) => h('section.season', h('strong', node.attrs.name), renderNodes(node.children))
})

export default defineConfig({siteName: 'Garden', category: false, defaultLocale: 'en', tags: [season, ...allTags]})

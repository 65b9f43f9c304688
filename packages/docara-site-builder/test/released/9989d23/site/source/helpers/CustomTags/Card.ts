import {h} from 'hastscript'
import {defineTag} from 'remark-docara-tags'

export default defineTag({type: 'card', renderer: (node, children) => h('aside', children.renderNodes(node.children))})

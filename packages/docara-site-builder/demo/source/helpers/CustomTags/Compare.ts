import {h} from 'hastscript'
import {defineTag} from 'remark-docara-tags'

/** Shows its first block, the source, beside the rest. */
export default defineTag({
  type: 'compare',
  renderer: (node, children) =>
    h(
      '.compare',
      children.renderNodes(node.children.slice(0, 1)),
      h('div', children.renderNodes(node.children.slice(1)))
    )
})

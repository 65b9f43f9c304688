// The form of a tag that has no `plain`: what it renders as, turned into Markdown around its body.
import type {ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {type TagNode, textChildren, wrapperOf} from 'mdast-util-docara-tags/internal'
import {toString as textOf} from 'mdast-util-to-string'
import {callRenderer, literalContent, nodeForRenderer, rendererFailure} from '../core/call-renderer.js'
import type {Expansion} from '../core/expansion-types.js'
import type {AnyNode} from '../core/nodes.js'
import {asBlocks, asLine} from './blocks.js'
import {Body} from './body.js'
import {hastToMdast} from './from-hast.js'
import {titled} from './titled.js'

/** These say nothing that Markdown could, and a name with a capital is a component. */
const meaningless = /^(?:div|span|section|aside|[A-Z].*)$/

export function defaultForm(node: TagNode, {file, settings: {tags}}: Expansion): AnyNode[] {
  const spec = tags.get(node.name)
  const typed = spec && nodeForRenderer(node, spec, file)
  const body = new Body()
  const convert = (hast: ElementContent[]): AnyNode[] => body.putBack(hastToMdast(body.takeOut(hast)))
  const fit = node.type === 'customTag' ? asBlocks : asLine

  if (spec && typed) {
    const renderNodes = (nodes: readonly RootContent[]): ElementContent[] =>
      literalContent(typed, nodes) ?? body.render(nodes)
    try {
      return fit(convert(callRenderer(typed, spec, {renderNodes}, file)))
    } catch (error) {
      throw rendererFailure(node, error, file)
    }
  }

  const {hName, hProperties} = wrapperOf(node, tags)
  const literal = textChildren(node)
  const text = textOf(literal)
  const isRaw = node.meta?.raw !== undefined && text.includes('\n')
  const own = isRaw ? [{type: 'code', value: text}] : literal ? [{type: 'text', value: text}] : (node.children ?? [])
  const children = meaningless.test(hName)
    ? own
    : fit(
        convert([
          {type: 'element', tagName: hName, properties: hProperties, children: literal ?? body.render(node.children)}
        ])
      )
  const isLink = hName === 'a' || hName === 'img'
  return fit(
    titled({...node, children} as TagNode, node.attrs?.[spec?.titleAttr ?? (isLink ? '' : 'title')], {icon: ''})
  )
}

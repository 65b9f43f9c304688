// A block tag may render to bare text, which Markdown itself never does. Nuxt's compiler drops that at a page's top level.
import type {Root, RootContent} from 'hast'
import type {Compiler} from 'unified'
import {VFile} from 'vfile'

const isLoose = (node: RootContent): boolean => node.type === 'text' && node.value.trim() !== ''

/** Puts each text at the top of `tree` in a `span`, if `compiler` would lose it. */
export function keepLooseText(tree: {type: string}, compiler: Compiler): void {
  const root = tree as Root
  if (root.type !== 'root' || !root.children.some(isLoose) || !dropsLooseText(compiler)) return
  root.children = root.children.map((node) =>
    node.type === 'text' && isLoose(node) ? {type: 'element', tagName: 'span', properties: {}, children: [node]} : node
  )
}

function dropsLooseText(compiler: Compiler): boolean {
  const probe: Root = {type: 'root', children: [{type: 'text', value: 'docaraProbe'}]}
  try {
    const result: unknown = compiler(probe, new VFile())
    return typeof result === 'object' && !JSON.stringify(result).includes('docaraProbe')
  } catch {
    return false
  }
}

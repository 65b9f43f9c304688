// What a part needs to work in an MDX page.
import type {Expansion} from '../core/expansion-types.js'
import type {AnyNode} from '../core/nodes.js'
import {nodesIn} from '../core/nodes.js'
import {rebase} from '../files/rebase.js'
import type {Origins} from './origins.js'

const relativeSource = /^((?:import|export)\b[^'"`=]*?(?:\bfrom)?\s*['"])(\.\.?\/[^'"]*)/
const importStatement = /^import\s+([^'"]+?)\s*from\s*(['"])(.*?)\2;?/gm

/** What MDX does to a page before any plugin runs: JSX is marked as the author's, and alone in a paragraph it is a block. */
export function unravelJsx(tree: AnyNode): void {
  const isJsx = ({type}: AnyNode): boolean => type === 'mdxJsxTextElement' || type === 'mdxTextExpression'
  const isBlank = ({type, value}: AnyNode): boolean => type === 'text' && !String(value).trim()
  for (const node of nodesIn(tree).reverse()) {
    if (node.type.startsWith('mdxJsx')) node.data = Object.assign({...node.data}, {_mdxExplicitJsx: true})
    if (!node.children) continue
    node.children = node.children.flatMap((child) => {
      const content = child.children?.filter((inner) => !isBlank(inner)) ?? []
      if (child.type !== 'paragraph' || content.length === 0 || !content.every(isJsx)) return child
      return content.map((jsx) => Object.assign(jsx, {type: jsx.type.replace('Text', 'Flow')}))
    })
  }
}

/** Moves the imports and exports of parts to the end of the page, with their paths mended and nothing declared twice. */
export function hoistModules({tree, parse}: Expansion, origins: Origins): void {
  const isOfPart = (node: AnyNode): boolean => node.type === 'mdxjsEsm' && origins.at(node.position) !== origins.page
  const nodes = nodesIn(tree)
  const ofParts = nodes.filter(isOfPart)
  if (ofParts.length === 0) return
  for (const node of nodes) if (node.children) node.children = node.children.filter((child) => !isOfPart(child))

  const declared = new Set<string>()
  const isNew = (declaration: string): boolean => declared.size < declared.add(declaration).size
  for (const node of tree.children as AnyNode[]) if (node.type === 'mdxjsEsm') withNewImports(String(node.value), isNew)

  for (const {value, position} of ofParts) {
    const {folder} = origins.at(position)
    const code = String(value)
      .split(/\n(?=import\b|export\b)/)
      // A default export is the layout of its own file, and must not become the page's.
      .filter((statement) => !/^export\s+default\b/.test(statement))
      .map((statement) =>
        statement.replace(relativeSource, (_, head, path) => head + rebase(path, folder, origins.page.folder))
      )
      .map((statement) => withNewImports(statement, isNew).trim())
      .filter((statement) => statement && isNew(statement))
      .join('\n')
    // The host's own parser gives the code the form that its compiler needs.
    if (code) tree.children.push(...parse(code).tree.children.map((node) => ({...node, position})))
  }
}

function withNewImports(code: string, isNew: (declaration: string) => boolean): string {
  return code.replace(importStatement, (_, clause: string, quote: string, source: string) => {
    const [outside = '', inside = ''] = clause.split(/[{}]/)
    const fresh = (list: string): string[] =>
      list
        .split(',')
        .map((binding) => binding.trim())
        .filter((binding) => binding && isNew(`${binding} from ${source}`))
    const [plain, named] = [fresh(outside), fresh(inside)]
    const bindings = named.length > 0 ? [...plain, `{${named.join(', ')}}`] : plain
    return bindings.length > 0 ? `import ${bindings.join(', ')} from ${quote}${source}${quote}` : ''
  })
}

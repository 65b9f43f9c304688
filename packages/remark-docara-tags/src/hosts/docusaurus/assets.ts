// URLs in a tag's attributes, such as `href=./setup.md` and `src=./tour.mp4`. Each is shown to Docusaurus as a link,
// and takes what became of that: a page's URL, or code that asks the bundler for a file.
import type {ElementContent, Properties} from 'hast'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {AnyNode} from '../../core/nodes.js'
import {pageStateOf} from '../../core/page-state.js'

interface JsxLink {
  attributes?: Array<{name: string; value?: {data?: {estree?: {body: Array<{expression?: object}>}}}}>
}

/** The properties that hold the URL of a page or file of the site. */
export function urlNames(properties: Properties): string[] {
  return ['href', 'poster', 'src'].filter((name) => {
    const url = properties[name]
    return typeof url === 'string' && url !== '' && !/^(?:#|\/\/|[a-z][a-z\d+.-]*:)/i.test(url)
  })
}

export function urlProbe(url: string, position: AnyNode['position']): AnyNode & {url: string} {
  // Docusaurus decodes the URL, and would fail on a `%` that starts no escape.
  return {type: 'link', url: url.replace(/%(?![\da-f]{2})/gi, '%25'), children: [], ...(position && {position})}
}

export function resolvedUrl(probe: ElementContent, file: VFile): {url: string; isAsset: boolean} {
  const plainUrl = probe.type === 'element' && probe.properties.href
  if (typeof plainUrl === 'string') return {url: plainUrl, isAsset: false}

  const href = (probe as JsxLink).attributes?.find(({name}) => name === 'href')
  const expression = href?.value?.data?.estree?.body[0]?.expression
  if (!expression) {
    throw new Error(
      'remark-docara-tags cannot read a link to a file from this version of Docusaurus. See remark-docara-tags/docs/hosts.md'
    )
  }
  // hast holds no code, so a placeholder stands for it until the page is JavaScript.
  const state = pageStateOf(file)
  state.assets ??= new Map()
  const url = `docara-asset:${state.assets.size}`
  state.assets.set(url, expression)
  return {url, isAsset: true}
}

export function recmaAssets(): Transformer {
  return (program, file): undefined => {
    const {assets} = pageStateOf(file)
    if (assets) fill(program as unknown as Record<string, unknown>, assets)
  }
}

function fill(node: Record<string, unknown>, known: Map<unknown, object>): void {
  for (const [key, value] of Object.entries(node)) {
    if (!value || typeof value !== 'object' || key === 'data') continue
    const child = value as Record<string, unknown>
    const expression = node.type === 'Property' && child.type === 'Literal' && known.get(child.value)
    if (expression) node[key] = expression
    else fill(child, known)
  }
}

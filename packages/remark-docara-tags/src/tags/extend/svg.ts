// Turns an icon of Iconify's into hast. Its body is plain, well-formed SVG, which needs no HTML parser.
import {escapeRegex} from 'docara-tag-registry/internal'
import type {Element} from 'hast'
import {find, svg} from 'property-information'

export interface IconShape {
  body: string
  left?: number
  top?: number
  width?: number
  height?: number
  /** In quarter turns. */
  rotate?: number
  hFlip?: boolean
  vFlip?: boolean
}

const piece = /<(\/?)([\w:-]+)((?:"[^"]*"|[^">])*?)(\/?)>|([^<]+)/g

/** `idSuffix` is only asked if the icon has ids, as a gradient or a mask does. */
export function toSvg(shape: IconShape, idSuffix: () => string): Element {
  const {left = 0, top = 0, width = 16, height = 16, rotate = 0, hFlip, vFlip} = shape
  const body = withOwnIds(shape.body, idSuffix)
  const [x, y] = [left + width / 2, top + height / 2]
  const [across, down] = rotate % 2 ? [height, width] : [width, height]
  const transform = `translate(${x} ${y}) rotate(${rotate * 90}) scale(${hFlip ? -1 : 1} ${vFlip ? -1 : 1}) translate(${-x} ${-y})`
  const content = rotate || hFlip || vFlip ? `<g transform="${transform}">${body}</g>` : body
  const viewBox = `${x - across / 2} ${y - down / 2} ${across} ${down}`
  return parse(`<svg viewBox="${viewBox}" width="${+(across / down).toFixed(2)}em" height="1em">${content}</svg>`)
}

/** A browser takes the first element with an id, and paints nothing from one that is hidden. */
function withOwnIds(body: string, idSuffix: () => string): string {
  const ids = Array.from(body.matchAll(/\sid="([^"]+)"/g), ([, id = '']) => escapeRegex(id))
  if (ids.length === 0) return body
  const id = `(?:${ids.join('|')})`
  // Where it is declared or linked to, and where an animation waits for another, as in `begin="0;spin.end"`.
  const uses = [
    String.raw`(?<=\sid="|href="#)${id}(?=")`,
    String.raw`(?<=url\(['"]?#)${id}(?=['"]?\))`,
    String.raw`(?<=\s(?:begin|end)="(?:[^"]*;\s*)?)${id}(?=\.[a-z])`
  ]
  const suffix = idSuffix()
  return body.replace(new RegExp(uses.join('|'), 'g'), (name) => name + suffix)
}

function parse(source: string): Element {
  const root: Element = {type: 'element', tagName: 'root', properties: {}, children: []}
  const open = [root]
  for (const [, isEnd, tagName = '', attributes = '', isEmpty, value] of source.matchAll(piece)) {
    if (isEnd) open.pop()
    else if (value) open.at(-1)?.children.push({type: 'text', value})
    else {
      const pairs = [...attributes.matchAll(/([\w:-]+)="([^"]*)"/g)].map(([, name = '', text]) => [
        find(svg, name).property,
        text
      ])
      const node: Element = {type: 'element', tagName, properties: Object.fromEntries(pairs), children: []}
      open.at(-1)?.children.push(node)
      if (!isEmpty) open.push(node)
    }
  }
  return root.children[0] as Element
}

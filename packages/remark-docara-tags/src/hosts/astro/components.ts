// An `htmlTag` with a capital names a component.
import {escapeRegex} from 'docara-tag-registry/internal'
import type {Element, ElementContent, Properties} from 'hast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {find, html} from 'property-information'
import type {VFile} from 'vfile'
import {addMessage} from '../../core/messages.js'
import type {AnyNode} from '../../core/nodes.js'

/** The fields of the JSX node, in mdast or hast, that stands for an element. */
export function jsxOf(name: string, properties: Properties, isBlock: boolean): {type: string} {
  const attributes = Object.entries(properties).flatMap(([key, value]) => {
    if (value === undefined || value === null || value === false) return []
    const text = value === true ? null : [value].flat().join(' ')
    return {type: 'mdxJsxAttribute', name: find(html, key).attribute, value: text}
  })
  return Object.assign({type: isBlock ? 'mdxJsxFlowElement' : 'mdxJsxTextElement'}, {name, attributes})
}

function tell(file: VFile, reason: string, place: AnyNode['position'], fatal: false | undefined): void {
  addMessage(file, Object.assign(createMessage('unmapped-component', reason, place), {fatal}))
}

export function warnOfComponent(file: VFile, name: string, place: AnyNode['position']): void {
  const advice = 'Rename the page to `.mdx`, or give the tag a `renderer`'
  tell(file, `\`${name}\` names a component, which a \`.md\` page cannot have. ${advice}`, place, false)
}

/** On unified, Astro lower-cases each element's name. So a component that the page names itself becomes JSX. */
export function mapComponent(element: Element, file: VFile, isBlock: boolean): ElementContent {
  const {tagName: name, properties, children, position} = element
  const esm =
    String(file)
      .match(/^(?:import|export)\b.*(?:\r?\n.+)*/gm)
      ?.join('\n')
      .replace(/(['"]).*?\1/g, '') ?? ''
  const names = (pattern: string): boolean => new RegExp(String.raw`(?<![\w$])${pattern}(?![\w$])`).test(esm)
  const lowerCase = name.toLowerCase()

  if (file.extname !== '.mdx') warnOfComponent(file, name, position)
  else if (names(String.raw`${escapeRegex(lowerCase)}(?=\s*[:,}])`)) return element
  else if (names(escapeRegex(name))) {
    return {...jsxOf(name, properties, isBlock), children, position} as ElementContent
  } else {
    const advice = `Import \`${name}\` in the page, or pass \`components={{${lowerCase}: ${name}}}\``
    tell(file, `On unified, Astro looks \`${name}\` up as \`${lowerCase}\`. ${advice}`, position, undefined)
  }
  return element
}

import type {Page} from 'docara-tag-registry'
import {type Child, element} from './element.js'
import type {Extras} from './extras.js'
import {inform, type TagNode} from './parts.js'

export const iconAttribute = 'An emoji, an image’s path, or with `withIcons` an icon’s name.'

export const isImagePath = (icon: string): boolean => /[./]/.test(icon)

/** The icon that a tag's `icon` names, hidden from screen readers. */
export function iconOf(node: TagNode, children: Extras, page: Page | undefined, icon = node.attrs.icon): Child {
  if (!icon) return undefined
  let content: Child = icon
  // As Markdown, so that the host finds the file as it does for any image.
  if (isImagePath(icon)) content = children.renderNodes([{type: 'image', url: icon, alt: '', position: node.position}])
  else if (/[a-z]/i.test(icon)) {
    content = children.findIcon?.(icon, page, node)
    if (!children.findIcon)
      inform(page, node, 'unknown-icon', `The icon \`${icon}\` needs a set of icons. Add one with \`withIcons\``)
  }
  return content && element('span', {class: 'docara-icon', 'aria-hidden': 'true'}, content)
}

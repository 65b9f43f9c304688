import type {Element} from 'hast'
import {nearestName} from 'mdast-util-docara-tags/internal'
import {type AnyTag, createRegistry, defineTag, type Page, type Tag, type Tags} from '../index.js'
import {type Child, element} from './element.js'
import {type Extras, withExtras} from './extras.js'
import {iconOf} from './icon-of.js'
import type {TagNode} from './parts.js'
import {schema} from './schema.js'
import {type IconShape, toSvg} from './svg.js'

/** A set of icons in Iconify's JSON format, as the packages `@iconify-json/*` have it. */
export interface IconSet extends Partial<Omit<IconShape, 'body'>> {
  prefix: string
  icons: Readonly<Record<string, IconShape>>
  aliases?: Readonly<Record<string, Partial<IconShape> & {parent: string}>>
}

function render(node: TagNode, children: Extras, page?: Page): Child {
  const {icon: _, ...attrs} = node.attrs
  const icon = iconOf(node, children, page, node.meta.innerRaw ?? node.meta.args[0])
  return icon ? element('span', attrs, icon) : node.meta.openMatch[0]
}

const icon: Tag = defineTag({
  type: 'icon',
  description: 'An icon by its name: `!icon[rocket]`.',
  htmlTag: 'span',
  closeRegex: null,
  attrsSchema: schema(),
  renderer: render,
  inlineRenderer: render
})

/** The same tags and `!icon[name]`, which know the icons of `sets`. A name is `prefix:name`, or is looked for in each set. */
export function withIcons(tags: Tags, ...sets: readonly IconSet[]): AnyTag[] {
  if (sets.length === 0 || sets.some((set) => typeof set?.prefix !== 'string' || typeof set.icons !== 'object')) {
    throw new TypeError(
      'Invalid set of icons: expected Iconify’s JSON, as in `import {icons} from "@iconify-json/lucide"`'
    )
  }

  const key = sets.map(({prefix, icons}) => `${prefix} ${Object.keys(icons).length}`).join()
  const extend = (extras: Extras): Extras => ({
    ...extras,
    findIcon(name, page): Element | undefined {
      const shape = sets.map((set) => shapeOf(set, name.replace(`${set.prefix}:`, ''))).find(Boolean)
      // An outer `withIcons` may have more sets.
      if (shape || extras.findIcon) return shape ? toSvg(shape) : extras.findIcon?.(name, page)
      const names = sets.flatMap(({prefix, icons}) =>
        Object.keys(icons).map((own) => (name.includes(':') ? `${prefix}:${own}` : own))
      )
      page?.warn(`There is no icon \`${name}\`. The nearest is \`${nearestName(name, names)}\``)
      return undefined
    }
  })
  return createRegistry([...createRegistry(tags).getSpecs(), icon])
    .getSpecs()
    .map((spec) => withExtras(spec, key, extend))
}

function shapeOf(set: IconSet, name: string, depth = 0): IconShape | undefined {
  const {icons, aliases = {}, left = 0, top = 0, width = 16, height = 16} = set
  if (Object.hasOwn(icons, name)) return {left, top, width, height, ...(icons[name] as IconShape)}
  const alias = Object.hasOwn(aliases, name) && depth < 9 ? aliases[name] : undefined
  const parent = alias && shapeOf(set, alias.parent, depth + 1)
  if (!parent) return undefined
  // An alias turns and flips its parent further.
  const rotate = (parent.rotate ?? 0) + (alias.rotate ?? 0)
  return {...parent, ...alias, rotate, hFlip: !parent.hFlip !== !alias.hFlip, vFlip: !parent.vFlip !== !alias.vFlip}
}

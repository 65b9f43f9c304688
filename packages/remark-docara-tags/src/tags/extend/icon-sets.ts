import {type AnyTag, createRegistry, type Page, type Tag, type Tags} from 'docara-tag-registry'
import type {Element} from 'hast'
import {nearestName} from 'mdast-util-docara-tags/internal'
import type {Node} from 'unist'
import {pageStateOf} from '../../core/page-state.js'
import {type Child, element} from '../kit/element.js'
import type {Extras} from '../kit/extras.js'
import {iconOf} from '../kit/icon-of.js'
import type {TagNode} from '../kit/parts.js'
import {defineTagWithPlain} from '../kit/plain.js'
import {schema} from '../kit/schema.js'
import {shortHash} from '../kit/short-hash.js'
import {type IconShape, toSvg} from './svg.js'
import {withExtras} from './with-extras.js'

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

const icon: Tag = defineTagWithPlain({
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
    findIcon(name, page, tag): Element | undefined {
      const shape = sets.map((set) => shapeOf(set, name.replace(`${set.prefix}:`, ''))).find(Boolean)
      // An outer `withIcons` may have more sets.
      if (shape || extras.findIcon)
        return shape ? toSvg(shape, () => idSuffix(page, tag)) : extras.findIcon?.(name, page, tag)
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

/**
 * Differs for each icon of a page, and among pages that are shown together. It is the same in every build, and has no
 * hyphen, which an animation would take for a minus.
 */
function idSuffix(page: Page | undefined, tag: Node | undefined): string {
  const {path = '', cwd = '', value = ''} = page?.file ?? {}
  const hash = shortHash([path.replace(cwd, ''), value.length, tag?.position?.start.offset])
  if (!page) return `_${hash}`
  const state = pageStateOf(page.file)
  state.iconsWithIds = (state.iconsWithIds ?? 0) + 1
  return `_${hash}_${state.iconsWithIds}`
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

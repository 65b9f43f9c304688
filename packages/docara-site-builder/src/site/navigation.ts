// What each page shows of its language's menu.
import type {SiteConfig} from '../config/load.js'
import {firstPage, type MenuNode} from './menu.js'
import {type SitePage, urlOf} from './pages.js'

export interface NavItem {
  label: string
  /** Absent on a folder that has no landing page. */
  url?: string
  isExternal: boolean
  /** Whether this is the page being shown. */
  isCurrent: boolean
  /** Whether this is that page or holds it. */
  isActive: boolean
  children: NavItem[]
}

export interface MenuView {
  top: NavItem[]
  sidebar: NavItem[]
  breadcrumbs: NavItem[]
  previous?: NavItem
  next?: NavItem
}

/** One sidebar: a language's, or a category's. */
interface Section {
  nodes: MenuNode[]
  /** Its pages in reading order, each with the nodes that lead to it. */
  trails: Map<SitePage, MenuNode[]>
  order: SitePage[]
}

function sectionOf({label, page, children}: MenuNode): Section {
  const isLandingListed = children.some((child) => child.page === page)
  const nodes = page && !isLandingListed ? [{label, page, children: []}, ...children] : children
  const trails = new Map<SitePage, MenuNode[]>()

  function visit(node: MenuNode, ancestors: MenuNode[]): void {
    const trail = [...ancestors, node]
    // A landing page that its own folder lists is read at that entry.
    if (node.page && !trails.has(node.page) && !node.children.some((child) => child.page === node.page)) {
      trails.set(node.page, trail)
    }
    for (const child of node.children) visit(child, trail)
  }

  for (const node of nodes) visit(node, [])
  return {nodes, trails, order: [...trails.keys()]}
}

/** Makes the function that gives a page its view of a language's menu. */
export function createMenuViews(root: MenuNode, config: SiteConfig): (page?: SitePage) => MenuView {
  const sections = new Map((config.category ? root.children : [root]).map((node) => [node, sectionOf(node)]))
  const categories = config.category ? root.children.filter(({isUnlisted}) => !isUnlisted) : []
  const atRest = new Map<MenuNode, NavItem>()

  function toLink(node: MenuNode, target: SitePage | undefined, current?: SitePage): NavItem {
    const url = node.link ?? (target && urlOf(target.path, config))
    const isCurrent = target !== undefined && target === current
    return {
      label: node.label,
      url,
      isExternal: /^https?:/i.test(node.link ?? ''),
      isCurrent,
      isActive: isCurrent,
      children: []
    }
  }

  /** Only the items on a page's trail differ from page to page; the others are made once. */
  function toTree(node: MenuNode, trail: MenuNode[]): NavItem {
    const isActive = trail.includes(node)
    const item = (isActive ? undefined : atRest.get(node)) ?? {
      ...toLink(node, node.page),
      isCurrent: node === trail.at(-1),
      isActive,
      children: node.children.map((child) => toTree(child, trail))
    }
    if (!isActive) atRest.set(node, item)
    return item
  }

  function ownerOf(page: SitePage | undefined): MenuNode | undefined {
    if (!config.category) return root
    return (
      root.children.find((node) => page && sections.get(node)?.trails.has(page)) ??
      root.children.find(({folder}) => folder && page?.route.startsWith(`${folder}/`))
    )
  }

  return (page) => {
    const owner = ownerOf(page)
    const section = owner && sections.get(owner)
    const trail = (page && section?.trails.get(page)) ?? []
    const position = page && trail.length > 0 ? (section?.order.indexOf(page) ?? Number.NaN) : Number.NaN
    const neighbour = (step: number): NavItem | undefined => {
      const target = section?.order[position + step]
      const node = target && section?.trails.get(target)?.at(-1)
      return node && toLink(node, target)
    }
    const crumbs = config.category && owner && trail.length > 0 ? [owner, ...trail] : trail
    return {
      top: categories.map((node) => ({
        ...toLink(node, firstPage(node), page),
        isActive: node === owner
      })),
      sidebar: section?.nodes.map((node) => toTree(node, trail)) ?? [],
      breadcrumbs: crumbs
        .filter((node, index) => !node.page || node.page !== crumbs[index - 1]?.page)
        .map((node, index, {length}) => toLink(node, firstPage(node), index === length - 1 ? page : undefined)),
      previous: neighbour(-1),
      next: neighbour(1)
    }
  }
}

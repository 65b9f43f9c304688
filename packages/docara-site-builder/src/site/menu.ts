// Builds a language's menu from its pages and the settings of its folders.
import type {Problems} from '../problems.js'
import {toBoolean, toNumber} from '../read/values.js'
import type {SitePage} from './pages.js'
import type {Settings} from './settings.js'
import {markdownExtension} from './sources.js'

export interface MenuNode {
  label: string
  page?: SitePage
  /** The address of what is no page of this folder. */
  link?: string
  /** The folder that it stands for, as a route. */
  folder?: string
  /** Whether it stays out of the top menu. */
  isUnlisted?: boolean
  children: MenuNode[]
}

/** A page, a folder, or both: a folder with its landing page. */
interface Item {
  name: string
  route: string
  page?: SitePage
  children: Map<string, Item>
}

export interface MenuSources {
  /** With those that a filter has left out, whose entries are no mistake. */
  pages: SitePage[]
  labels: Map<string, string>
  /** A folder's settings, by its route. */
  settingsOf(route: string): Settings
  linkTo(path: string): {url: string; title: string | undefined} | undefined
}

const byName = new Intl.Collator('en', {numeric: true}).compare

function treeOf(language: string, pages: SitePage[]): Item {
  const root: Item = {name: language, route: language, children: new Map()}
  for (const page of pages) {
    let item = root
    for (const name of page.route.split('/').slice(1)) {
      // macOS decomposes letters such as й in file names; settings files do not.
      const child = item.children.get(name.normalize()) ?? {name, route: `${item.route}/${name}`, children: new Map()}
      item.children.set(name.normalize(), child)
      item = child
    }
    // Of `a.md` and `a/index.md`, which a permalink keeps apart, the second stands for the folder.
    const [landing, other] = item.page && !page.isLanding ? [item.page, page] : [page, item.page]
    item.page = landing
    if (other) item.children.set(other.sourcePath, {...item, page: other, route: other.sourcePath, children: new Map()})
  }
  return root
}

function find(folder: Item, key: string): Item | undefined {
  const names = key.normalize().replace(markdownExtension, '').split('/').filter(Boolean)
  return names.reduce<Item | undefined>((item, name) => {
    const namesLanding = item?.page && (name === 'index' || name === item.page.name.normalize())
    return item?.children.get(name) ?? (namesLanding ? item : undefined)
  }, folder)
}

/** The first page at or under a node. */
export function firstPage({page, children}: MenuNode): SitePage | undefined {
  return children.reduce((found, child) => found ?? firstPage(child), page)
}

/** The root node of a language. Its `page` is left out when the settings keep that page out of the menu. */
export function buildMenu(
  language: string,
  {pages, labels, settingsOf, linkTo}: MenuSources,
  problems: Problems
): MenuNode {
  const listed = new Set<Item>()
  const translate = (label: string | undefined): string | undefined => label && (labels.get(label) ?? label)
  const dataOf = (item: Item): Record<string, unknown> => item.page?.content.frontMatter.data ?? {}
  const isShown = (item: Item): boolean =>
    settingsOf(item.route).showInMenu ?? toBoolean(dataOf(item).showInMenu) ?? true
  const orderOf = (item: Item): number =>
    settingsOf(item.route).order ?? toNumber(dataOf(item).order) ?? Number.MAX_VALUE

  function toNode(item: Item, writtenLabel?: string): MenuNode {
    const {title, menu, isPhp} = settingsOf(item.route)
    const page = item.page?.role === 'page' ? item.page : undefined
    const label = translate(writtenLabel || title) || page?.title || labels.get(item.name) || item.name
    const entries = menu.map((entry) => ({...entry, target: find(item, entry.key)}))
    for (const {target} of entries) if (target) listed.add(target)

    const children = entries.flatMap(({key, label: written, target, ...place}): MenuNode | [] => {
      if (/^https?:\/\//i.test(key)) return {label: translate(written) || key, link: key, children: []}
      if (target === item && item.page) return {label: translate(written) || label, page, children: []}
      if (target && target !== item) return isShown(target) ? toNode(target, written) : []
      const inSite = linkTo(key)
      if (inSite) return {label: translate(written) || inSite.title || key, link: inSite.url, children: []}
      problems.warn(place, `The menu entry "${key}" has no page, so it is left out.`)
      return []
    })
    const unlisted = [...item.children.values()].filter((child) => !listed.has(child) && isShown(child))
    unlisted.sort((a, b) => orderOf(a) - orderOf(b) || byName(a.name, b.name))
    for (const child of unlisted) children.push({...toNode(child), isUnlisted: isPhp && menu.length > 0})
    const folder = item.children.size > 0 ? item.route : undefined
    return {label, page, folder, children: children.filter((node) => node.link || firstPage(node))}
  }

  const root = treeOf(language, pages)
  const node = toNode(root)
  return {...node, page: isShown(root) ? node.page : undefined}
}

import type {Page} from './collection.js'

/** A page, or a folder, which has a page only if it holds an `index.md`. */
export interface Entry {
  url: string
  title: string
  page?: Page
  children: Entry[]
}

export interface Menus {
  top: Entry[]
  side: Entry[]
}

/** The tree of a language's pages. Siblings go by `order`, and then by name. */
export function menuTree(language: string, pages: Page[]): Entry {
  const root: Entry = {url: `/${encodeURIComponent(language)}/`, title: language, children: []}
  for (const page of pages) {
    let entry = root
    for (const part of page.url.split('/').slice(2, -1)) {
      const url = `${entry.url}${part}/`
      const known = entry.children.find((child) => child.url === url)
      const child = known ?? {url, title: decodeURIComponent(part), children: []}
      if (!known) entry.children.push(child)
      entry = child
    }
    if (entry.page) page.file.message(`${entry.page.file.basename} has this URL too, and is lost: ${page.url}`)
    Object.assign(entry, {page, title: page.title})
  }
  return sorted(root)
}

function sorted(entry: Entry): Entry {
  const order = ({page}: Entry): number => page?.order ?? Infinity
  return {...entry, children: entry.children.map(sorted).sort((a, b) => order(a) - order(b))}
}

/** Where an entry leads: to its page, or else to the first one inside it. */
export function landing({page, url, children: [first]}: Entry): string {
  return page || !first ? url : landing(first)
}

/** In single mode the sidebar has the whole language. In category mode it has one top folder, chosen in a top menu. */
export function menusFor(page: Page, root: Entry, category: boolean): Menus {
  if (!category) return {top: [], side: root.children}
  return {top: root.children, side: root.children.filter(({url}) => page.url.startsWith(url))}
}

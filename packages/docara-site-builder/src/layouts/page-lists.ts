// Each page as templates see it, and the collections in their order.
import {comparisonFor, sortNames, sortValue} from '../collections/order.js'
import type {CollectionConfig, PageData} from '../config/types.js'
import type {Problems} from '../problems.js'
import {createPageData} from '../site/page-data.js'
import {placeOfKey, type SitePage} from '../site/pages.js'
import type {Site} from '../site/site.js'

export interface PageLists {
  collections: Record<string, PageData[]>
  dataOf(page: SitePage): PageData
}

/** What a template may read of any page, although it changes with that page's text. */
export interface LiveParts {
  contentOf(page: SitePage): string
  onRead(): void
}

export function createPageLists({config, languages, items}: Site, live: LiveParts, problems: Problems): PageLists {
  const collections: Record<string, PageData[]> = {}
  const known = new Map<string, PageData>()
  const positions = new Map<string, number>()

  function dataOf(page: SitePage): PageData {
    const key = `${page.file}\0${page.output}`
    const found = known.get(key)
    if (found) return found
    const data = createPageData(page, config)
    const {getModifiedTime} = data
    const list = (): PageData[] => (page.collection && collections[page.collection.name]) ?? []
    const neighbour = (step: number): PageData | undefined => list()[(positions.get(page.file) ?? Number.NaN) + step]
    Object.assign(data, {
      collections,
      getNext: () => neighbour(1),
      getPrevious: () => neighbour(-1),
      getFirst: () => list()[0],
      getLast: () => list().at(-1),
      getContent: () => live.onRead() ?? live.contentOf(page),
      getModifiedTime: () => live.onRead() ?? getModifiedTime()
    })
    const mapped = page.collection?.settings.map?.(data)
    // What `map` leaves out, a layout still needs.
    const result: PageData = mapped && mapped !== data ? withDefaults(mapped, data) : data
    known.set(key, result)
    return result
  }

  function inOrder(pages: SitePage[], sort: CollectionConfig['sort']): SitePage[] {
    const items = pages.map(dataOf)
    const compare = comparisonFor(sort, items, (item, key, message) => {
      const page = pages[items.indexOf(item)]
      if (page) problems.inform(placeOfKey(page, key), message)
    })
    return pages.toSorted((a, b) => compare(dataOf(a), dataOf(b)))
  }

  const members = new Map(languages.map(({pages}) => [pages[0]?.collection?.name ?? '', pages]))
  for (const name of Object.keys(config.collections)) {
    if (!members.has(name))
      members.set(
        name,
        items.filter(({collection}) => collection?.name === name)
      )
  }
  for (const [name, pages] of members) {
    const {sort} = config.collections[name] ?? {}
    const place = (): ReturnType<typeof config.written.placeOf> => config.written.placeOf('collections', name, 'sort')
    const isLanguage = pages[0]?.collection?.language !== undefined
    try {
      const sorted = isLanguage && !sort ? pages : inOrder(pages, sort)
      for (const [index, {file}] of sorted.entries()) positions.set(file, index)
      collections[name] = sorted.map(dataOf)
      for (const key of sortNames(sort).map((written) => written.replace(/^[-+]/, ''))) {
        const isUnknown = pages.length > 1 && pages.every((page) => sortValue(dataOf(page), key) === undefined)
        if (isUnknown) problems.inform(place(), `No item of "${name}" has "${key}" to sort by.`)
      }
    } catch (error) {
      problems.caught(error, place())
    }
  }
  return {collections, dataOf}
}

function withDefaults(mapped: object, data: PageData): PageData {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(data))) {
    if (!(name in mapped)) Object.defineProperty(mapped, name, descriptor)
  }
  return mapped as PageData
}

import {type AnyTag, type ChildRenderer, createRegistry, defineTag, type Tag, type Tags} from '../index.js'

/** The titles of a callout of each kind, of details, and of a tab, which gets its number after it. */
export type Titles = Record<
  'note' | 'info' | 'tip' | 'important' | 'warning' | 'caution' | 'danger' | 'details' | 'tab',
  string
>

/** What a tag is titled where its author gives no title. */
export const defaultTitles: Readonly<Titles> = Object.freeze({
  note: 'Note',
  info: 'Info',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  danger: 'Danger',
  details: 'Details',
  tab: 'Tab'
})

// The titles travel in a renderer's second argument, so they also reach one that is spread, borrowed or wrapped.
type WithTitles = ChildRenderer & {titles?: Partial<Titles>}

export function defaultTitle(children: WithTitles, key: string): string | undefined {
  if (!Object.hasOwn(defaultTitles, key)) return undefined
  return children.titles?.[key as keyof Titles] ?? defaultTitles[key as keyof Titles]
}

/** The same tags with other default titles: `withTitles(allTags, {note: 'Hinweis'})`. Titles set earlier stay. */
export function withTitles(tags: Tags, titles: Readonly<Partial<Titles>>): AnyTag[] {
  const given = Object.entries(titles).filter(([, title]) => title !== undefined)
  for (const [key, title] of given) {
    if (Object.hasOwn(defaultTitles, key) && typeof title === 'string') continue
    const keys = Object.keys(defaultTitles).join(', ')
    throw new TypeError(`Invalid title \`${key}: ${JSON.stringify(title)}\`: expected a string for any of ${keys}`)
  }

  const own = Object.fromEntries(given)
  return createRegistry(tags)
    .getSpecs()
    .map((spec) => {
      if (!spec.renderer) return spec as Tag
      const renderer: Tag['renderer'] = (node, children: WithTitles, page) =>
        spec.renderer?.(node, {...children, titles: {...children.titles, ...own}} as WithTitles, page)
      // A host's cache tells by a renderer's source that it has changed.
      renderer.toString = (): string => `${spec.renderer}${JSON.stringify(own)}`
      return defineTag({...spec, renderer} as Tag)
    })
}

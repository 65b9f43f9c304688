import {type AnyTag, createRegistry, type Tags} from 'docara-tag-registry'
import {defaultTitles, type Titles} from '../kit/default-titles.js'
import {withExtras} from './with-extras.js'

/** The same tags with other default titles: `withTitles(allTags, {note: 'Hinweis'})`. Titles set earlier stay. */
export function withTitles(
  tags: Tags,
  titles: Readonly<Partial<Titles>> | Readonly<Record<string, string | undefined>>
): AnyTag[] {
  const specs = createRegistry(tags).getSpecs()
  const keys = [...new Set([...Object.keys(defaultTitles), ...specs.flatMap(({kinds = []}) => kinds)])]
  const given = Object.entries(titles).filter(([, title]) => title !== undefined)
  for (const [key, title] of given) {
    if (keys.includes(key) && typeof title === 'string') continue
    throw new TypeError(
      `Invalid title \`${key}: ${JSON.stringify(title)}\`: expected a string for any of ${keys.join(', ')}`
    )
  }

  const own = Object.fromEntries(given)
  return specs.map((spec) =>
    withExtras(spec, JSON.stringify(own), (extras) => ({...extras, titles: {...extras.titles, ...own}}))
  )
}

// Says when a page's front matter asks for one thing, and its collection's filter does another.
import type {CollectionConfig, PageData} from '../config/types.js'
import type {Problems} from '../problems.js'
import {toBoolean} from '../read/values.js'
import {placeOfKey, type SitePage} from '../site/pages.js'

type Filter = NonNullable<CollectionConfig['filter']>

/** The keys that mark a draft, each with the value that does so and a test that leaves it out. */
const marks = [
  {key: 'draft', value: true, test: '!page.draft'},
  {key: 'published', value: false, test: '!/^(false|no|off|0)$/i.test(String(page.published))'}
]

/** For a page that is built or listed. */
export function reportDraft(page: SitePage, problems: Problems): void {
  const {collection, content} = page
  for (const {key, value, test} of marks) {
    const written = content.frontMatter.data[key]
    if (written === '' || toBoolean(written) !== value) continue
    const filter = collection?.settings.filter
    // A filter that names the key may let drafts in on purpose, as for a preview.
    if (filter && String(filter).includes(key)) continue
    const advice = collection
      ? `To leave it out, give the collection "${collection.name}" this in docara.config.ts: filter: (page) => ${test}`
      : 'It is in no collection, so no filter applies. To leave it out, start the name of its file with "_".'
    problems.inform(placeOfKey(page, key), `"${key}: ${written}" does not keep this page out of the site. ${advice}`)
  }
}

/** Whether the filter keeps a page. Reports a word such as `no` that it would have judged otherwise as `false`. */
export function applyFilter(filter: Filter, page: SitePage, data: PageData, problems: Problems): boolean {
  const isKept = Boolean(filter(data))
  const differsWith = (key: string, value: unknown): boolean => {
    try {
      return Boolean(filter({...data, collections: data.collections, [key]: value})) !== isKept
    } catch {
      // The filter wants text there.
      return false
    }
  }
  for (const [key, written] of Object.entries(page.content.frontMatter.data)) {
    const flag = written === '' || typeof written === 'boolean' ? undefined : toBoolean(written)
    const isWord = typeof written === 'string' || marks.some((mark) => mark.key === key)
    // The filter is called again only where it may matter.
    if (flag === undefined || !isWord || !String(filter).includes(key)) continue
    // A filter that tells the word from other text means the word, as in `language === 'no'`.
    if (!differsWith(key, flag) || differsWith(key, `${written}?`)) continue
    const outcome = isKept ? 'keeps this page' : 'leaves this page out'
    const message = `The filter sees ${JSON.stringify(written)}, not ${flag}, so it ${outcome}. Write "${key}: ${flag}".`
    problems.inform(placeOfKey(page, key), message)
  }
  return isKept
}

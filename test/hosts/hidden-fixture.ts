// Text that `!if` hides, for the hosts that also read a page's source, and the manual's recipe that keeps it out.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {fromRoot} from '../support/files'
import {frontMatter} from './auto-fixture'

const hiding = (where) => `Shown in the ${where} !if edition=team hush_${where}_line !else openly !endif.

!if edition=team
hush_${where}_block

## hush_${where}_heading

!include /parts/unread.md
!endif

> Quoted
>
> !if edition=team
> hush_${where}_quote
> !endif

!callout tip
!if edition=team
hush_${where}_tag
!endif
!endcallout
`

export const hidingFiles = {
  'docs/hiding.md': `${frontMatter}# Hiding\n\n${hiding('page')}\n!include /parts/hiding.md\n`,
  'parts/hiding.md': hiding('part'),
  'parts/unread.md': 'hush_part_unread'
}

/** A tag in Markdown whose element holds its link. The recipe must keep that. */
export const linkingFiles = {
  'docs/linking/docara.config.mjs': "export default {reuse: true, tags: ['../../link-tags']}",
  'docs/linking/a.md': `${frontMatter}!button[Go]{href=https://example.com/start}\n`,
  'link-tags/button.md': '---\nhtmlTag: a\n---\n!body'
}
export const link = /<a [^>]*href="https:\/\/example.com\/start"[^>]*>Go</

/** All that the page itself hides. */
export const hiddenInPage = ['page_block', 'page_heading', 'page_line', 'page_quote', 'page_tag']

/** Markdown may have a backslash before `_`. */
export const hiddenIn = (text) => [...new Set(text.replace(/\\+_/g, '_').match(/(?<=hush_)[a-z]+_[a-z]+/g))].sort()

/** The hidden words in each file of a folder that has any, by its name without a hash. */
export function leaksIn(folder) {
  const names = readdirSync(folder, {recursive: true}).filter((name) => statSync(join(folder, name)).isFile())
  const found = names.map((name) => [
    name.replace(/\.[\da-f]{8,}\./, '.'),
    hiddenIn(readFileSync(join(folder, name), 'utf8'))
  ])
  return Object.fromEntries(found.filter(([, words]) => words.length > 0))
}

export const recipeDependencies = {
  remark: '15.0.1',
  'remark-frontmatter': '5.0.0',
  'remark-gfm': '4.0.1',
  'remark-mdx': '3.1.1'
}

export const recipeFiles = (...names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(fromRoot('test/hosts/expand', name))]))

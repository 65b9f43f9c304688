// A copy of a shipped tag's file, alone in a project, is that tag.
import {readdirSync, readFileSync} from 'node:fs'
import {loadModule} from 'remark-docara-tags/config'
import {allTags, withIcons, withTitles} from 'remark-docara-tags/tags'
import {expect, test} from 'vitest'
import {fromRoot, tempFolder} from '../support/files'
import {render} from '../support/pipeline'

const folder = fromRoot('packages/remark-docara-tags/src/tags')
const sources = readdirSync(folder)
  .filter((name) => name.endsWith('.ts'))
  .map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')])
  .filter(([, source]) => /defineTag\w*\(/.test(source))

test('the copies of all files give the pages that the shipped tags give', async () => {
  const copies = []
  for (const [name, source] of sources) {
    const {exports} = await loadModule(`${tempFolder({[name]: source})}/${name}`)
    copies.push(...Object.values(exports).filter((value) => value.type))
  }
  expect(copies.map(({type}) => type).sort()).toEqual(allTags.map(({type}) => type).sort())
  expect(copies.filter((copy) => allTags.includes(copy))).toEqual([])

  const page = `${readFileSync(fromRoot('test/hosts/all-tags.md'), 'utf8')}\n\n!callout icon=a\n!endcallout\n\n!steps now\na\n!endsteps`
  const icons = {prefix: 'own', icons: {a: {body: '<path d="M0 0"/>'}}}
  const [own, shipped] = [copies, allTags].map((tags) => {
    const {html, warnings} = render(page, {tags: withIcons(withTitles(tags, {note: 'Hinweis'}), icons)})
    return {html, warnings}
  })
  expect(own).toEqual(shipped)
  expect(own.html).toMatch(/<svg.*Hinweis/)
  expect(own.warnings).toHaveLength(2)
})

import {allTags, withIcons} from 'remark-docara-tags/tags'
import {expect, test} from 'vitest'
import {pipeline} from '../support/pipeline'

const body = `<linearGradient id="a"><stop stop-color="#a"/></linearGradient><path id="ab" fill="url(#a)" class="a"/>\
<use href="#ab"/><animate id="go" begin="0;go.end+1s"/>`
const tags = withIcons(allTags, {prefix: 'own', icons: {paint: {body}, plain: {body: '<path d="M0 0"/>'}}})
const twice = {type: 'twice', expand: (_, page) => page.parse('!icon[paint] !icon[paint]')}
const htmlOf = (value, path = 'a.md') =>
  String(pipeline({tags: [...tags, twice], expand: true}).processSync({path, value}))
const idsIn = (html) => Array.from(html.matchAll(/ id="([^"]*)"/g), ([, id]) => id)

test('each use of an icon has ids of its own, and points to those', () => {
  const html = htmlOf('!icon[paint]\n\n!callout icon=paint\n!endcallout\n\n!twice\n!endtwice')
  expect(new Set(idsIn(html)).size).toBe(12)
  for (const svg of html.match(/<svg.*?<\/svg>/g)) {
    const [gradient, path, animation] = idsIn(svg)
    expect(svg).toContain(
      `stop-color="#a"></stop></linearGradient><path id="${path}" fill="url(#${gradient})" class="a"`
    )
    expect(svg).toContain(`<use href="#${path}"></use><animate id="${animation}" begin="0;${animation}.end+1s"`)
  }
})

test('the ids are the same in each build, and differ from those of another page', () => {
  expect(htmlOf('!icon[paint]')).toBe(htmlOf('!icon[paint]'))
  expect(new Set(['a.md', 'b.md'].flatMap((path) => idsIn(htmlOf('!icon[paint]', path)))).size).toBe(6)
  expect(idsIn(htmlOf('!icon[plain]'))).toEqual([])
})

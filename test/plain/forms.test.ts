import {icons} from '@iconify-json/lucide'
import {allTags, withIcons, withKinds, withTitles} from 'remark-docara-tags/tags'
import {expect, test} from 'vitest'
import {toPlain} from './support'

test.each([
  ['!callout tip\nText\n!endcallout', '> [!TIP]\n> Text'],
  ['!callout warning Back `up`\nText\n!endcallout', '> [!WARNING]\n> **Back `up`**\n>\n> Text'],
  ['!callout danger\n- a\n!endcallout', '> [!CAUTION]\n> **Danger**\n>\n> - a'],
  ['!callout info\n!title See [it](/a) !endtitle\nText\n!endcallout', '> [!NOTE]\n> **See [it](/a)**\n>\n> Text'],
  ['!callout[Short]{tip}', '> [!TIP]\n> Short'],
  ['a !callout title=T b !endcallout', 'a **T** b'],
  ['!tabs\n!tab npm\na\n!endtab\n!tab\nb\n!endtab\n!endtabs', '**npm**\n\na\n\n**Tab 2**\n\nb'],
  ['!tabs\n```sh [npm]\na\n```\n```js\nb\n```\n!endtabs', '**npm**\n\n```sh\na\n```\n\n**js**\n\n```js\nb\n```'],
  ['!details More\na\n!enddetails', '**More**\n\na'],
  ['!example title=One\na\n!endexample', '**One**\n\na'],
  ['!links\n* [a](/a)\n!endlinks', '* [a](/a)'],
  ['!steps start=3\n1. a\n2. b\n!endsteps', '3. a\n4. b'],
  ['!steps\n### A\na\n!endsteps', '### A\na'],
  ['!cards\n!card A href=/a icon=🚀\na\n!endcard\n!card B\n!endcard\n!endcards', '- 🚀 [A](/a)\n\n  a\n\n- **B**'],
  ['!card href=/a\nText\n!endcard', 'Text\n\n[/a](/a)'],
  ['!folders Tree\n- src\n  -- a_b.ts (*)\n-- *.md\n!endfolders', '**Tree**\n\n- src\n  - **a_b.ts**\n- \\*.md'],
  ['!figure A map\n![m](m.png)\n!endfigure', '![m](m.png)\n\nA map'],
  ['!video src=a.mp4 A tour', '[A tour](a.mp4)'],
  ['Press !kbd[Ctrl+C] !badge[New]{tip}', 'Press `Ctrl+C` (New)'],
  ['!rtags\nflex sm\n!endrtags', '`flex` `sm`'],
  ['!details <b>*a*</b> [b](c)\n!enddetails', '**\\<b>\\*a\\*\\</b> \\[b]\\(c)**'],
  ['- [ ] **a** !kbd[k]\n- [x] b_\n- [ ] *c*', '- [ ] **a** `k`\n- [x] b_\n- [ ] *c*'],
  ['!badge[*a*]', '(\\*a\\*)'],
  ['- a\n  !callout\n  b\n  !endcallout\n  c', '- a\n\n  > [!NOTE]\n  > b\n\n  c'],
  ['> !details A\n> ~~~\n> b\n>\n> c\n> ~~~\n> !enddetails', '> **A**\n>\n> ~~~\n> b\n>\n> c\n> ~~~'],
  ['- a\n\n!folders\n- b\n!endfolders\n\n- c', '- a\n\n* b\n\n- c'],
  ['| a |\n| - |\n| !kbd[x\\|y] |', '| a      |\n| ------ |\n| `x\\|y` |']
])('%j', (page, markdown) => {
  expect(toPlain(page)).toBe(markdown)
})

test('other titles and kinds show in bold', () => {
  const tags = withTitles(withKinds(allTags, {success: 'Done'}), {note: 'Hinweis'})
  expect(toPlain('!callout\na\n!endcallout', tags)).toBe('> [!NOTE]\n> **Hinweis**\n>\n> a')
  expect(toPlain('!callout success\na\n!endcallout', tags)).toBe('> [!TIP]\n> **Done**\n>\n> a')
})

test('an icon is its label, if it has one', () => {
  expect(toPlain('a !icon[rocket] b !icon[check]{aria-label=Yes}', withIcons(allTags, icons))).toBe('a  b Yes')
})

import {expect, test} from 'vitest'
import {project} from '../reuse/project'

const files = {
  'docs/a.md': '# A\n!var[version]\n!if off\n!var[later]\n!endif\n!include b.md',
  'docs/b.md': '!var[deep]'
}
const variables = {version: '1', sdk: 'react', off: false, deep: 'd'}
const {processor, file, error} = project(files, {variables, values: {sdk: ['react', 'vue']}})
const messagesOf = (page) =>
  processor
    .processSync(file(page))
    .messages.map(({line, fatal, reason}) => `${line} ${fatal === false ? 'warning' : 'info'}: ${reason}`)

test.each([
  ['!inclde ./a.md', /^1 warning.*Write `!include`/],
  ['!Include ./a.md', /^1 warning.*Write `!include`/],
  ['- !snipet a.js#main', /^1 warning.*Write `!snippet`/],
  ['\nUse !vra[version].', /^2 warning.*Write `!var`/],
  ['## A !bagde[New]', /^1 warning.*Write `!badge`/],
  ['!kdb[Esc]', /^1 warning.*Write `!kbd`/],
  ['a !vars[version]', /^1 info.*Write `!var`/],
  ['!calout tip Hi', /^1 warning.*Write `!callout`/],
  ['!Callout tip Hi', /^1 warning.*Write `!callout`/],
  ['!detials More', /^1 warning.*Write `!details`/],
  ['Press !kbd(Esc).', /^1 info.*Write `!kbd\[…\]`/],
  ['Use !var{version}.', /^1 info.*Write `!var\[…\]`/],
  ['<table>\n<td>!kbd[A] !var[version] <code>!kbd[B]</code></td>', /^2 info.*`!kbd` stays text.*outside HTML/],
  ['!step', /^1 info.*Write `!steps`/],
  ['!note\na\n!endnote', /^1 warning.*write `!callout note`$/],
  ['!code-group\na\n!endcode-group', /^1 warning.*Register it in your list of `tags`$/],
  ['!include ./a.md shfit=1', /^1 warning: Neither the part nor its parts use `shfit`. Write `shift`/],
  ['!include ./a.md verison=3', /^1 warning.*Write `version`/],
  ['!include ./a.md heading-offset=1', /^1 warning.*Write `shift`/],
  ['!include ./a.md colour=red', /^1 info: Neither/],
  ['!if sdk=raect\na\n!endif', /^1 warning: `raect` is no value of `sdk`. Its values are `react`, `vue`/],
  ['!badge[a !if sdk=react,veu b !endif]', /^1 warning: `veu` is no value/],
  ['---\ntitle: A\nsdk: raect\n---\n', /^3 warning: `raect` is no value/]
])('%j', (page, message) => {
  expect(messagesOf(page)).toEqual([expect.stringMatching(message)])
})

test.each([
  '!important',
  '!foo[0] and !bar[0], !val[i], !seen[key]',
  'Wow!kdb[x] `!kdb[x]` \\!kdb[x] !kdb[x](y)',
  '!Include me in your plans',
  '!!! note',
  '- !callout: kind=tip makes a tip',
  '!include ./a.md version=2 later=1 deep=2 shift=1',
  '---\nsdk: [react, vue]\n---\n!if sdk=vue\na\n!endif'
])('%j stays silent', (page) => {
  expect(messagesOf(page)).toEqual([])
})

test('a misspelt close line is the error, and not the `!else` after it', () => {
  expect(error('!if off\n!callout\na\n!endcalout\n!else\nb\n!endif')).toMatch(
    /^docs\/page.md:4: .*`!endcalout` is misspelt/
  )
})

import {expect, test} from 'vitest'
import {commandIn} from '../support/command'

const config = `import {allTags} from 'remark-docara-tags/tags'
const fail = () => { throw new Error('no') }
export default {
  reuse: {values: {sdk: ['react', 'vue']}},
  variables: {sdk: 'react', version: '1'},
  tags: [
    {type: 'broken', renderer: fail},
    {type: 'filter', closeRegex: null, attrsFilter: fail},
    {type: 'late', closeRegex: null, expand: async () => fail()},
    {type: 'single', renderer: (node, children, page) => node.children.length > 1 && page.warn('many')},
    ...allTags
  ]
}`

/** The exit status, and each message as its place, severity and rule. */
function check(files, ...args) {
  const {run} = commandIn({'docara.config.mjs': config, ...files})
  const {status, stdout, stderr} = run('check', '--format', 'json', ...args)
  expect(stderr).toBe('')
  return [
    status,
    ...JSON.parse(stdout).map(({file, line, severity, ruleId}) => `${file}:${line} ${severity} ${ruleId}`)
  ]
}

test('one run tells all faults of all pages', () => {
  const files = {
    'a.md': '!include x.md\n!include y.md\n!filter\n!late\n!broken\n!broken\n!endbroken\n!endbroken\n!callout',
    'b.mdx': '\n<a',
    'c.mdx': '<A>\n  !broken\n  !endbroken\n</A>',
    'd.md': Buffer.from([0xff]),
    'other/docara.config.mjs': '\nthrow new Error("no")',
    'other/e.md': '',
    'other/f.md': '',
    '.gitignore': 'build\n',
    'build/g.md': '!broken',
    'node_modules/h/h.md': '!broken'
  }
  expect(check(files)).toEqual([
    1,
    'a.md:1 error expand-error',
    'a.md:2 error expand-error',
    'a.md:3 error filter-error',
    'a.md:4 error expand-error',
    'a.md:5 error renderer-error',
    'a.md:6 error renderer-error',
    'a.md:9 warning unclosed-tag',
    'b.mdx:2 error unexpected-eof',
    'c.mdx:2 error renderer-error',
    'd.md:1 error unreadable-page',
    'other/docara.config.mjs:2 error undefined'
  ])
})

test('it checks the sides that do not show, and expects no variable or file of today there', () => {
  const hidden =
    '!include gone.md\n!var[own] !var[verison]\n!include !var[sdk]-only.md\n!callout kind=!var[own]\n!endcallout\n!include a.md\n!include _p.md'
  const files = {
    'a.md': `!if sdk=vue\n${hidden}\n!endif\n\n!single\n!if sdk=vue\na\n!else\nb\n!endif\n!endsingle`,
    '_p.md': '!broken\n!endbroken'
  }
  expect(check(files)).toEqual([
    1,
    '_p.md:1 error renderer-error',
    'a.md:2 warning expand-error',
    'a.md:3 info tag-warning'
  ])
})

const withPart = {
  'a.md': '!tabs\n!include part.md name=A\n!endtabs',
  'b.md': '!tabs\n!include part.md name=B\n!endtabs',
  'part.md': '!tab !var[name]\n!var[other]\n!endtab'
}

test.each([[[]], [['part.md']]])('a part has its pages’ variables, and its fault is told once: %j', (args) => {
  expect(check(withPart, ...args)).toEqual([0, 'part.md:2 warning tag-warning'])
})

test('`--strict` fails on a warning, and `--var` sets a variable', () => {
  expect(check(withPart, '--strict')[0]).toBe(1)
  expect(check(withPart, '--strict', '--var', 'other=1')).toEqual([0])
})

test('two pages that include each other are an error', () => {
  expect(check({'a.md': '!include b.md', 'b.md': '!include a.md'})[0]).toBe(1)
})

test('the report is remark’s, or GitHub’s, with a count', () => {
  const {run} = commandIn({'a,b.md': '\n!callout', 'c.md': ''})
  const count = 'Checked 2 files: 0 errors, 1 warning, 0 info messages.\n'
  const reason = '`!callout` is not closed. Add `!endcallout` after its body'
  expect(run('check').stdout).toBe(`a,b.md\n2:1 warning ${reason} unclosed-tag\n\n⚠ 1 warning\n${count}`)
  expect(run('check', '--format=github').stdout).toMatch(
    /^::warning file=\S*a%2Cb.md,line=2,col=1,title=unclosed-tag::`!callout` is not.*\nChecked 2/
  )
})

test.each([[[]], [['gone']], [['--format', 'xml']], [['--out', 'a']]])(
  '%j in an empty folder is a wrong call',
  (args) => {
    expect(commandIn({}).run('check', ...args)).toMatchObject({status: 2, stderr: expect.stringContaining('--help')})
  }
)

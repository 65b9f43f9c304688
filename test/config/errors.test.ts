import {describe, expect, test} from 'vitest'
import {type Files, loaders, project} from './project.js'

const config = 'docara.config.ts'
const types = 'interface A {\n  a: 1\n}\n'
const importing = (name: string, text: string | Buffer): Files => ({
  [config]: `import './${name}'\nexport default {}`,
  [name]: text
})
const key = 'source/helpers/CustomTags/Key.ts'
const listing = (text: string): Files => ({[config]: "export default {tags: ['Key']}", [key]: text})

const cases: [string, Files, string, string | RegExp][] = [
  ['a syntax error', {[config]: 'export default {\n  a b\n}'}, `${config}:2`, /^Expected "}" but found "b"$/],
  ['a name declared twice', {[config]: 'let a\n\nlet a'}, `${config}:3`, 'already been declared'],
  ['an invalid regular expression', {[config]: `${types}export default {a: /(/}`}, `${config}:4`, 'Invalid regular'],
  ['a throw', {[config]: `${types}throw new Error('No')`}, `${config}:4`, /^No$/],
  ['a throw above an import', {[config]: "\nthrow new Error('No')\n\n\nimport 'node:fs'"}, `${config}:2`, 'No'],
  ['a thrown string', {[config]: "\nthrow 'No'"}, `${config}:2`, 'No'],
  ['a throw in the function', {[config]: `${types}export default () => {\n  null.a\n}`}, `${config}:5`, 'null'],
  ['a throw in Node', {[config]: "import fs from 'node:fs'\n\nfs.readFileSync('absent')"}, `${config}:3`, 'ENOENT'],
  ['a throw in an import', importing('a.ts', `${types}throw new Error('No')`), 'a.ts:4', 'No'],
  ['a throw in CommonJS', importing('a.cjs', '\nnull.a'), 'a.cjs:2', 'null'],
  ['a syntax error in an import', importing('a.mjs', '\n\nexport const = 1'), 'a.mjs:3', 'Expected identifier'],
  ['a syntax error in CommonJS', importing('a.cjs', '\nmodule.exports = )'), 'a.cjs:2', 'Unexpected ")"'],
  ['a comma too many in JSON', importing('a.json', '{\n"a": 1,\n}'), 'a.json:3', 'JSON'],
  ['a word in JSON', importing('a.json', '{\n"first": "value",\n"second": oops,\n"third": 3\n}'), 'a.json:3', 'JSON'],
  ['Latin-1', importing('a.ts', Buffer.from('\n// é\n', 'latin1')), 'a.ts:2', 'encoding'],
  ['a missing file', {[config]: "// './a'\nimport './a'"}, `${config}:2`, 'Cannot find "./a"'],
  ['a missing package', importing('a.ts', "\nimport 'absent'"), 'a.ts:2', 'Cannot find "absent"'],
  [
    'a missing export',
    {[config]: "\nimport {b} from './a.ts'\nexport default {b}", 'a.ts': 'export const a = 1'},
    `${config}:2`,
    'no export "b"'
  ],
  [
    'a missing export of a package',
    {[config]: "\nimport {nope} from 'remark-docara-tags/tags'\nexport default {tags: [nope]}"},
    `${config}:2`,
    'no export "nope"'
  ],
  ['no default export', {[config]: 'export const a = 1'}, `${config}:1`, 'default export'],
  ['an empty file', {[config]: ''}, `${config}:1`, 'default export'],
  ['a list as the export', {[config]: '\n\nexport default []'}, `${config}:3`, 'default export'],
  ['tags that are no list', {[config]: "export default {\n  tags: 'a'\n}"}, `${config}:2`, 'must be a list'],
  ['a tag without a type', {[config]: "export default {tags: [\n  {type: 'a'},\n  {}\n]}"}, `${config}:3`, '`type`'],
  [
    'no tag, after a spread',
    {[config]: "import {builtinTags} from 'remark-docara-tags'\nexport default {tags: [\n  ...builtinTags,\n  7\n]}"},
    `${config}:4`,
    'Invalid tag'
  ],
  [
    'an invalid field of an imported tag',
    {
      [config]: "import a from './a.ts'\nexport default {tags: [a]}",
      'a.ts': "export default {\n  type: 'a',\n  htmlTag: 7\n}"
    },
    'a.ts:3',
    '`htmlTag`'
  ],
  [
    'an invalid field above the type, with a good tag below',
    {[config]: "export default {tags: [\n{\n  htmlTag: 7,\n  type: 'a'\n},\n{type: 'b', htmlTag: 'b'}]}"},
    `${config}:3`,
    '`htmlTag`'
  ],
  ['an invalid tag in the folder', listing("\nexport default {type: 'a b'}"), `${key}:2`, '`type`'],
  ['a tag’s file without the export', listing('export const other = {}'), `${key}:1`, 'as "Key"'],
  ['a class that throws', listing('export class Key {\n  type = null.a\n}'), `${key}:2`, 'null']
]

describe.each(loaders)('%s', (_, load) => {
  test.each(cases)('%s names its file and line', async (_, files, place, reason) => {
    const {root, name} = project(files)
    const error = await load(root).then(
      () => expect.unreachable(),
      (error) => error
    )
    expect(`${name(error.file)}:${error.line}`).toBe(place)
    expect(error.reason).toMatch(reason)
    expect(error.message).toBe(`${root}/${place}: ${error.reason}`)
    expect(error.files.map(name).sort()).toEqual(Object.keys(files).sort())
  })

  test('a misspelt name gives the same message each time', async () => {
    const {root} = project({[config]: `${types}export default {tags: [prise]}`})
    for (let round = 0; round < 6; round++) {
      await expect(load(root)).rejects.toMatchObject({line: 4, reason: 'prise is not defined'})
    }
  })

  test('a failed load tells when it is worth another try', async () => {
    const {root, write, name} = project({[config]: "export {default} from './a.js'"})
    const error = await load(root).catch((error) => error)
    expect(error.missing.map(name)).toContain('a.ts')
    expect(error.isCurrent()).toBe(true)
    write({'a.ts': 'export default {a: 1}'})
    expect(error.isCurrent()).toBe(false)
    expect((await load(root)).config).toEqual({a: 1})
  })
})

import {expect, test} from 'vitest'
import {commandIn} from '../support/command'
import {writeFiles} from '../support/files'

const files = {
  'docara.config.mjs': "export default {reuse: true, variables: {ed: 'cloud'}}",
  '.gitignore': 'build/\n',
  'docs/index.md':
    '---\ntitle: Kettle\ndescription: Boils [water].\n---\n\nSee [it](guide/a.mdx#x).\n\n!if ed=team\n!include team.md\n!endif\n',
  'docs/guide/a.mdx': "import A from 'a'\n\n# A\n\n!include ../_p.md\n\n<A /> ![i](i.png) [r](/r)\n",
  'docs/_p.md': '!callout tip\n!var[ed]\n!endcallout',
  'docs/team.md': 'secret',
  'docs/draft.md': '---\ndraft: true\n---\nsecret',
  'docs/build/b.md': 'ignored',
  'docs/node_modules/c/c.md': 'ignored'
}

test('it prints one page, with the variables of the call', () => {
  const {run} = commandIn(files)
  expect(run('plain', 'docs/_p.md', '--var', 'ed=a=b')).toMatchObject({
    status: 0,
    stdout: '> [!TIP]\n> a=b\n',
    stderr: ''
  })
})

test('it writes a folder without its parts and drafts, and the llms files', () => {
  const {run, read, list} = commandIn({...files, '.git/HEAD': ''})
  const {status, stdout} = run('plain', 'docs', '--out', 'out', '--llms', '--base', 'https://a.dev/d')
  expect([status, stdout]).toEqual([0, 'Wrote 2 pages to out, and left out 2 parts and 1 draft.\n'])
  expect(list('out')).toEqual(['guide/a.md', 'index.md', 'llms-full.txt', 'llms.txt'])
  const body = '> [!TIP]\n> cloud\n\n<A /> ![i](https://a.dev/d/guide/i.png) [r](https://a.dev/r)\n'
  expect(read('out/guide/a.md')).toBe(`# A\n\n${body}`)
  expect(read('out/llms.txt')).toBe(
    '# Kettle\n\n> Boils \\[water].\n\n## Docs\n\n- [Kettle](https://a.dev/d/index.md): Boils \\[water].\n\n## Guide\n\n- [A](https://a.dev/d/guide/a.md)\n'
  )
  expect(read('out/llms-full.txt')).toBe(
    `# Kettle\n\nSource: https://a.dev/d/index.md\n\nSee [it](https://a.dev/d/guide/a.md#x).\n\n# A\n\nSource: https://a.dev/d/guide/a.md\n\n${body}\n`
  )
})

test('without a base, the links of llms-full.txt lead from the top', () => {
  const {run, read} = commandIn(files)
  run('plain', 'docs', '--out', 'out', '--llms')
  expect(read('out/guide/a.md')).toContain('![i](i.png)')
  expect(read('out/llms-full.txt')).toContain('![i](guide/i.png)')
})

test('a second run takes no copy for a source, and removes that of a new draft', () => {
  const {root, run, list} = commandIn({'a.md': 'a', 'b.md': 'b', 'out/own.txt': ''})
  run('plain', '.', '--out', 'out')
  writeFiles(root, {'b.md': files['docs/draft.md']})
  expect(run('plain', '.', '--out', 'out').status).toBe(0)
  expect(list('out')).toEqual(['a.md', 'own.txt'])
})

test.each([
  [['docs', '--out', 'docs'], 'is a source'],
  [['docs/index.md', '--out', 'docs/guide/..'], 'is a source'],
  [['docs'], 'Name a folder to write to'],
  [['gone.md'], 'There is no file or folder `gone.md`'],
  [['docs', '--out', 'o', '--base', 'a.dev'], '`--base` takes a URL'],
  [['docs', '--oot'], "Unknown option '--oot'"],
  [['docs/index.md', '--var', 'a'], 'takes NAME=VALUE'],
  [[], 'Name a page']
])('%j is a wrong call', (args, message) => {
  const {run, read} = commandIn(files)
  expect(run('plain', ...args)).toMatchObject({status: 2, stderr: expect.stringContaining(message)})
  expect(read('docs/index.md')).toBe(files['docs/index.md'])
})

test('it does not write over a file that the page includes', () => {
  const {run, read} = commandIn({...files, 'README.md': 'mine', 'docs/README.md': '!include /README.md\n\nmore'})
  expect(run('plain', 'docs/README.md', '--out', '.').status).toBe(1)
  expect(read('README.md')).toBe('mine')
})

test('it tells of every bad page, and writes the others', () => {
  const bad = {'docs/b.md': '\n!include gone.md', 'docs/c.mdx': '\n\n<a', 'docs/d.md': Buffer.from([10, 0xff])}
  const {run, list} = commandIn({...files, ...bad})
  const {status, stderr} = run('plain', 'docs', '--out', 'out')
  expect(stderr).toMatch(/docs\/b.md\n2:1 +error.*no file.*docs\/c.mdx\n3:3 +error.*docs\/d.md\n2:1 +error.*encoding/s)
  expect([status, list('out').includes('index.md')]).toEqual([1, true])
})

test('in Docusaurus, a page is MDX with comments and ids', () => {
  const {run} = commandIn({
    'docusaurus.config.js': '',
    'a.md': "import A from 'a'\n\n## A {#a}\n\n<!-- c -->\n\n<A>\n!kbd[k]\n</A>\n"
  })
  expect(run('plain', 'a.md').stdout).toBe('## A {#a}\n\n<!-- c -->\n\n<A>\n  `k`\n</A>\n')
})

test('it has help', () => {
  expect(commandIn({}).run('plain', '--help')).toMatchObject({status: 0, stdout: expect.stringContaining('--llms')})
})

test('the file of a tag gets no copy', () => {
  const {run, list} = commandIn({
    'docara.config.mjs': "export default {reuse: true, tags: ['./tags']}",
    'tags/a.md': 'a',
    'b.md': '!a'
  })
  run('plain', '.', '--out', 'out')
  expect(list('out')).toEqual(['b.md'])
})

test('a page that is named keeps its links to the files that it leaves behind', () => {
  const links = (folder) => `![](${folder}a%20b.png) [g](${folder}guide/a.mdx#x) [c](./C.md) [n](route) [t](#top)\n`
  const {run, read} = commandIn({...files, 'docs/README.md': links('./'), 'docs/a b.png': '', 'docs/C.md': 'c'})
  expect(run('plain', 'docs/README.md', 'docs/C.md', '--out', '.').status).toBe(0)
  expect(read('README.md')).toBe(links('./docs/'))
  expect(run('plain', 'docs/README.md', 'docs/guide/a.mdx', '--out', 'o').status).toBe(0)
  expect(read('o/README.md')).toContain('[g](./a.md#x) [c](../docs/C.md)')
})

test('in llms-full.txt, each page keeps its own links and footnotes', () => {
  const page = (name) =>
    `# ${name}\n\n<A>\n[j][1]\n</A>\n\n[a][1] [1] [1][] [^n] \`[1]\`\n\n[1]: /${name}\n[^n]: ${name}\n`
  const {run, read} = commandIn({'docs/a.md': page('a'), 'docs/b.md': page('b')})
  run('plain', 'docs', '--out', 'out', '--llms')
  expect(read('out/b.md')).toBe(page('b'))
  expect(read('out/llms-full.txt')).toContain('[a][1] [1] [1][] [^n] `[1]`\n\n[1]: /a\n[^n]: a\n')
  expect(read('out/llms-full.txt')).toContain(
    '[j][1~2]\n</A>\n\n[a][1~2] [1][1~2] [1][1~2] [^n~2] `[1]`\n\n[1~2]: /b\n[^n~2]: b\n'
  )
})

test('a link to a file that is left out as a part gets a warning', () => {
  const {run} = commandIn({...files, 'docs/b.md': '# B\n\n[team](team.md#a) [a](guide/a.mdx)'})
  const {status, stderr} = run('plain', 'docs', '--out', 'out')
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/b.md\n3:1 warning The link to `team.md#a`.*\n\n.*1 warning/)
  ])
})

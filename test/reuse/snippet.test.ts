import {expect, test} from 'vitest'
import {project} from './project'

const app = `import a from 'a'
// #region setup
function f() {
\t// #region inner

\tif (a) {
\t\tgo('!var[v]')
\t}
\t// #endregion
}
// #endregion setup
// #region setup
f()
// #endregion
// #region empty
// #endregion
// #region open
`
const files = {'src/app.ts': app, 'docs/first run.py': '# region of interest\na\nb\n', Dockerfile: 'FROM a'}
const written = (marker, more = {}) =>
  project({...files, ...more}, {variables: {v: 1}}).markdown(`!snippet ${marker}`, true)

test.each([
  ['../src/app.ts#inner', "```ts\nif (a) {\n\tgo('!var[v]')\n}\n```\n"],
  ['/src/app.ts#inner lines=3 vars', "```ts\ngo('1')\n```\n"],
  ['/src/app.ts#setup lines=1,8-', '```ts\nfunction f() {\n}\nf()\n```\n'],
  ['/src/app.ts lines=1-3 title=app.ts', '```ts title="app.ts"\nimport a from \'a\'\nfunction f() {\n```\n'],
  ['"first run.py" lines=1-2 lang=python meta="{2}"', '```python {2}\n# region of interest\na\n```\n'],
  ['/Dockerfile title="v!var[v]"', '```dockerfile title="v1"\nFROM a\n```\n']
])('%s', (marker, expected) => {
  expect(written(marker)).toBe(expected)
})

test.each([
  ['# #region a', '# #endregion'],
  ['#region a', '#endregion'],
  ['# region a', '# endregion'],
  ['/* #region a */', '/* #endregion */'],
  ['<!-- #region a -->', '<!-- #endregion a -->'],
  ['{/* #region a */}', '{/* #endregion */}'],
  ['-- #region a', '--#endregion'],
  ['#pragma region a', '#pragma endregion']
])('a region may be marked by %s', (open, close) => {
  expect(written('b.txt#a', {'docs/b.txt': `x\n  ${open}\n  #region {\n  ${close}\ny`})).toBe(
    '```txt\n#region {\n```\n'
  )
})

test.each([
  ['#setpu', 'no region `#setpu`. The nearest is `#setup`'],
  ['#open', 'from line 17 on, has no `#endregion`'],
  ['#empty', 'is empty'],
  [' lines=3-99', 'no line 99. The nearest is 17'],
  [' lines=30-', 'no line 30. The nearest is 17'],
  [' lines=0-2', 'no line 0'],
  [' lines=4-2', 'takes ranges'],
  [' lines=""', 'takes ranges'],
  [' line=3', 'no attribute `line`. The nearest is `lines`'],
  [' 3-9', 'cannot read `3-9`']
])('app.ts%s is an error', (rest, reason) => {
  expect(project(files).error(`!snippet /src/app.ts${rest}`)).toContain(reason)
})

test('it is an ordinary code block, whatever it holds', () => {
  expect(project({'docs/a.md': '```\n!include a.md\n<b>c'}).html('- !snippet a.md')).toBe(
    '<ul><li><pre><code class="language-md">```\n!include a.md\n&#x3C;b>c\n</code></pre></li></ul>'
  )
})

test('lines that only look like region comments stay', () => {
  const kept = '#region = us-east-1\n# Region must match\n#region > p'
  expect(written('b.txt', {'docs/b.txt': `# region a\n${kept}\n# endregion\n#endregion`})).toBe(
    `\`\`\`txt\n${kept}\n\`\`\`\n`
  )
})

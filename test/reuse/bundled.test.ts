import {cpSync} from 'node:fs'
import {join} from 'node:path'
import {build} from 'esbuild'
import {expect, test} from 'vitest'
import {fromRoot, run, tempFolder} from '../support/files'

const program = `
import rehypeStringify from 'rehype-stringify'
import remarkRender from 'remark-docara-tags/render'
import remarkReuse from 'remark-docara-tags/reuse'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const processor = unified().use([remarkParse, remarkReuse, remarkRender, remarkRehype, rehypeStringify])
for (const version of [3, 4]) {
  console.log(String(processor.processSync('---\\nversion: ' + version + '\\n---\\n\\nVersion !var[version]')))
}`

test.each([
  ['an ES module with `yaml` installed beside it', 'esm', 'main.mjs', true],
  ['CommonJS that stands alone', 'cjs', 'main.cjs', false]
] as const)('a bundle reads front matter as %s', async (_, format, name, hasYaml) => {
  const folder = tempFolder()
  const yaml = fromRoot('packages/remark-docara-tags/node_modules/yaml')
  if (hasYaml) cpSync(yaml, join(folder, 'node_modules/yaml'), {recursive: true, dereference: true})
  await build({
    stdin: {contents: program, resolveDir: fromRoot('test')},
    bundle: true,
    platform: 'node',
    format,
    outfile: join(folder, name),
    logLevel: 'error'
  })

  expect(run(process.execPath, [name], folder).output).toMatch(/<p>Version 3<\/p>.*<p>Version 4<\/p>/s)
})

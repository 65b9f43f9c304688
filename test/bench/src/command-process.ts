// The yardsticks of the command: a process that takes each page of a folder through remark.
import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'

const [mode, folder = '', out = ''] = process.argv.slice(2)
const last = mode === 'html' ? ['remark-docara-tags/auto', 'remark-rehype', 'rehype-stringify'] : ['remark-stringify']
const plugins = await Promise.all(last.map(async (name) => (await import(name)).default))
const processor = unified().use([remarkParse, remarkFrontmatter, remarkGfm, ...plugins])
if (out) mkdirSync(out, {recursive: true})
for (const name of readdirSync(folder).filter((one) => !one.startsWith('_'))) {
  const path = join(folder, name)
  const result = String(await processor.process({path, value: readFileSync(path)}))
  if (out) writeFileSync(join(out, name), result)
}

// Renders one hostile page at one size and prints its kB, milliseconds and the MB that it adds to the process.
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {builtinTags, docaraTagHandlers} from 'remark-docara-tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {hostilePages} from './hostile-pages.js'
import {race} from './measure.js'

const [name = '', size] = process.argv.slice(2)
const page = hostilePages[name]?.(Number(size))
if (!page) throw new Error(`Unknown page ${name}`)

const tags = [
  {type: 'box'},
  {type: 'solo', allowNestingSame: false},
  {type: 'raw', isContainer: false},
  {type: 'titled', titleAttr: 'title', flags: ['open']},
  {type: 'line', closeRegex: null},
  ...builtinTags
]
const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkDocaraTags, {tags})
  .use(remarkRehype, {handlers: docaraTagHandlers({tags})})
  .use(rehypeStringify)

const before = process.resourceUsage().maxRSS
processor.processSync(page)
const added = (process.resourceUsage().maxRSS - before) / 1024
console.log(JSON.stringify([page.length / 1000, ...race([() => processor.processSync(page)], 5), added]))

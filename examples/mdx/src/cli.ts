import {readFileSync} from 'node:fs'
import {render} from './render.js'

console.log(await render(readFileSync(new URL('../page.mdx', import.meta.url), 'utf8')))

import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {evaluate} from '@mdx-js/mdx'
import {createElement, type ReactNode} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import docaraTags from 'remark-docara-tags/auto'

function Panel({title, children}: {title?: string; children?: ReactNode}): ReactNode {
  return createElement('section', {'aria-label': title}, children)
}

const path = fileURLToPath(new URL('../page.mdx', import.meta.url))
const value = readFileSync(path, 'utf8')
const {default: Page} = await evaluate({path, value}, {...runtime, remarkPlugins: [docaraTags]})

console.log(renderToStaticMarkup(createElement(Page, {components: {Panel}})))

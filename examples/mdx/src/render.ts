import {evaluate} from '@mdx-js/mdx'
import {createElement, type ReactElement, type ReactNode} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import remarkDocaraTags, {builtinTags, docaraTagHandlers} from 'remark-docara-tags'

const tags = [{type: 'card', htmlTag: 'Card'}, ...builtinTags]

function Card({title, children}: {title?: string; children?: ReactNode}): ReactElement {
  return createElement('section', {className: 'card'}, createElement('h2', null, title), children)
}

export async function render(source: string): Promise<string> {
  const {default: Content} = await evaluate(source, {
    ...runtime,
    remarkPlugins: [[remarkDocaraTags, {tags}]],
    remarkRehypeOptions: {handlers: docaraTagHandlers({tags})}
  })
  return renderToStaticMarkup(createElement(Content, {components: {Card}}))
}

import {defineConfig} from 'docara-site-builder'
import {allTags, withIcons, withKinds} from 'remark-docara-tags/tags'

const icons = {prefix: 'line', icons: {dash: {body: '<path d="M2 8h12"/>'}}}

export default defineConfig({
  siteName: 'Stored',
  baseUrl: 'https://example.com/docs',
  defaultLocale: 'en',
  reuse: true,
  variables: {version: '2.1', edition: 'cloud'},
  tags: withIcons(withKinds(allTags, {success: 'Success'}), icons),
  collections: {
    posts: {path: 'blog/{date|Y}/{-title}', sort: '-date', extends: '_layouts.post', author: 'The team'}
  }
})

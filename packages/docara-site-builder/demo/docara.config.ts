import {defineConfig} from 'docara-site-builder'
import {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'

export default defineConfig({
  siteName: 'Docara tags',
  baseUrl: process.env.BASE_URL,
  category: true,
  locales: {en: 'English', ru: 'Русский'},
  defaultLocale: 'en',
  tags: [...builtinTags, ...readyMadeTags, 'Compare'],
  variables: {favicon: 'assets/icon.svg'}
})

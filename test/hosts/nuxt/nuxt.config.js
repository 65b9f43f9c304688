import {loadConfig} from 'remark-docara-tags/config'

const options = {cacheKey: (await loadConfig()).hash}

export default {
  modules: ['@nuxt/content'],
  css: ['remark-docara-tags/style.css'],
  content: {
    build: {markdown: {remarkPlugins: {'remark-docara-tags/auto': {options}}}},
    experimental: {sqliteConnector: 'native'}
  },
  compatibilityDate: '2026-01-01',
  telemetry: false
}

import {defineConfig} from 'docara-site-builder'
import rehypeKatex from 'rehype-katex'
import {allTags} from 'remark-docara-tags/tags'
import remarkMath from 'remark-math'

export default defineConfig({
  siteName: 'Docara tags',
  baseUrl: process.env.BASE_URL,
  category: true,
  locales: {en: 'English', ru: 'Русский'},
  defaultLocale: 'en',
  tags: ['./source/_tags', 'Compare', ...allTags],
  remarkPlugins: [remarkMath],
  // Browsers draw MathML themselves, so it needs no stylesheet and no fonts.
  rehypePlugins: [[rehypeKatex, {output: 'mathml'}]],
  llms: true,
  // #region reuse
  reuse: true,
  variables: {favicon: 'assets/icon.svg', product: 'Kettle', version: '2.1', edition: 'cloud'}
  // #endregion
})

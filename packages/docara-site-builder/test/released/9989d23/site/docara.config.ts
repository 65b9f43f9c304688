import {defineConfig, html} from 'docara-site-builder'
import {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'

export default defineConfig(({env}) => ({
  siteName: `Stored ${env}`,
  baseUrl: 'https://example.com/docs',
  category: true,
  tags: [...builtinTags, ...readyMadeTags, 'Card', {type: 'badge', htmlTag: 'mark'}],
  variables: {github: 'https://example.com/repo', twice: (word: string) => word + word},
  directives: {env: () => html`<i>own</i>`}
}))

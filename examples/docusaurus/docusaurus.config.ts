import type {Config} from '@docusaurus/types'
import withDocaraTags from 'remark-docara-tags/docusaurus'

const config: Config = {
  title: 'Example',
  url: 'https://example.com',
  baseUrl: '/',
  presets: [['classic', {docs: {routeBasePath: '/'}}]]
}

export default withDocaraTags(config)

// What a site's config, components and directives may import.
export {
  type CollectionConfig,
  type Component,
  type Config,
  type ConfigContext,
  defineConfig,
  type PageData
} from './config/types.js'
export {html} from './html.js'

// What a site's config, components and directives may import.
export {type Component, type Config, type ConfigContext, defineConfig} from './config/types.js'
export {html} from './html.js'
export type {PageData} from './templates/page-data.js'

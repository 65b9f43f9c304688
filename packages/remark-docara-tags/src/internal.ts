// Shared with the site builder, which pins this package's version. Not public API.
export {pageStateOf} from './core/page-state.js'
export {pluginsOf, projectOf} from './project/project.js'
export {filledFrontMatter} from './reuse/front-matter-markers.js'
export {offsetOverLimit} from './reuse/limits.js'
export {placeInFiles, sourceOf, sourcesOf} from './reuse/origins.js'
export {splitFenceTitle} from './tags/tabs.js'

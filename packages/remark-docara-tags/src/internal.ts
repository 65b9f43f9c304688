// Shared with the site builder, which pins this package's version. Not public API. Every build loads it, so it is small.
export {stateOf} from './hosts/file-state.js'
export {readsOf} from './reads.js'
export {reuseOf} from './reuse/options.js'
export {placeInFiles, sourceWithParts} from './reuse/origins.js'
export {splitFenceTitle} from './tags/fence-title.js'

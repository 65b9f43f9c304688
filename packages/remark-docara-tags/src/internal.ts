// Shared with the site builder and the language server, which pin this package's version. Not public API.
export {stateOf} from './hosts/file-state.js'
export {readsOf} from './reads.js'
export {reuseOf} from './reuse/options.js'
export {placeInFiles, sourceWithParts} from './reuse/origins.js'
export {reuseTags} from './reuse/tags/all.js'

// Shared with the site builder, which pins this package's version and loads this only for `llms`. Not public API.
export {copyOfPage} from './project/page-copy.js'

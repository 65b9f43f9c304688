// Shared with the site builder and the language server, which pin this package's version. Not public API.
// It is apart from the rest, as they need it before they know whether there is a page to read.
export {findFrontMatter} from './files/front-matter.js'
export {isInside, realPath, statOf, toPath} from './files/paths.js'
export {rebase} from './files/rebase.js'
export {digestOf, stampOf} from './files/stamp.js'
export {secretByName} from './reuse/secrets.js'

// Shared by this project's packages, which pin each other's version. Not public API.
export {withCheckedAttrs} from './attributes/recheck.js'
export {createReporter} from './attributes/reporter.js'
export {runSchema} from './attributes/resolve.js'
export {isBlockElement} from './elements.js'
export type {TagNode} from './nodes.js'
export {toProperties} from './properties.js'
export {textChildren, wrapperOf} from './wrapper.js'

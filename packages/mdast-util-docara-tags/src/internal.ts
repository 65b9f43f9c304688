// Shared by this project's packages, which pin each other's version. Not public API.
export {isBlockElement} from './elements.js'
export {literalText, type TagNode} from './nodes.js'
export {toProperties, wrapperOf} from './wrapper.js'

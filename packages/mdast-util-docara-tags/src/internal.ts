// Shared by this project's packages, which pin each other's version. Not public API.

export {fillAttrs} from './attributes/fill.js'
export {withCheckedAttrs} from './attributes/recheck.js'
export type {AboutAttribute} from './attributes/reporter.js'
export {holdsScriptUrl} from './attributes/safety.js'
export {closeMarkerOf} from './close-marker.js'
export {isBlockElement} from './elements.js'
export {isSlipOf, nearestName} from './from-markdown/suggest.js'
export {misplacedWarning} from './from-markdown/warnings.js'
export {mayHoldMarkers} from './may-hold-markers.js'
export {isTag, type TagNode} from './nodes.js'
export {toProperties} from './properties.js'
export {followNode, textChildren, wrapperOf} from './wrapper.js'

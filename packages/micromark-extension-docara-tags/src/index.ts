export {docaraTags} from './extension.js'
export type {LooseMarker, OpenMarker} from './tokens.js'

export type {Options} from '../options.js'
export {remarkAutoDocaraTags as default} from './plugin.js'

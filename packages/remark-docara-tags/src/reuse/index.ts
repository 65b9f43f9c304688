export type {Options} from './options.js'
export {remarkReuse as default} from './plugin.js'

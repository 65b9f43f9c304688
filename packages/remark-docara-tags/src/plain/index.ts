export {type Options, remarkPlainDocaraTags as default} from './plugin.js'

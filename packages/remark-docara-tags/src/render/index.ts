export {type Options, remarkRenderDocaraTags as default} from './plugin.js'

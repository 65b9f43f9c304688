// Shared with the site builder, whose main thread needs no more than this. Not public API.
export {fullEntry, type LlmsLink, llmsText} from './plain/llms.js'

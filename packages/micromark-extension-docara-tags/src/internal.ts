// Shared by this project's packages, which pin each other's version. Not public API.
export {InlineLine} from './grammar/inline-line.js'
export {type LineGrammar, lineGrammar} from './grammar/line-grammar.js'
export {endsInWord, wordContinues} from './grammar/names.js'
export {createMessage, maxDepthMessage, type RuleId} from './message.js'

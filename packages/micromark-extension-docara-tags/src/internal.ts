// Shared by this project's packages, which pin each other's version. Not public API.
export {InlineLine} from './grammar/inline-line.js'
export {type LineGrammar, lineGrammar} from './grammar/line-grammar.js'
export {endsInWord, unspacedLetter, wordContinues} from './grammar/names.js'
export {createMessage, type Edit, furtherEdits, maxDepthMessage, type RuleId, rangeFrom, withFix} from './message.js'
export {hasBody} from './tokens.js'

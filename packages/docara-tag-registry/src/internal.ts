// Shared by this project's packages, which pin each other's version. Not public API.
export {AttrScanner, type AttrToken, openingQuotes} from './attr-scanner.js'
export {classList, isRecord, readAttrs, show} from './attrs.js'
export {escapeRegex, literalPrefix} from './regex.js'
export {type ParseOptions, type Settings, toSettings} from './settings.js'
export {hasDefaultClose, hasDefaultOpen} from './spec.js'
export type {SchemaIssue} from './standard-schema.js'

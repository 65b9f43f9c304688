import {isHarmlessElement} from '../elements.js'

const eventHandler = /^on(?!(?:ce|e|ly|line)$)[a-z:]/
// Each holds HTML, in a browser or in the framework that renders the tree.
const markupKey = /^(?:srcdoc|dangerouslysetinnerhtml|innerhtml|outerhtml|set:html|v-html|x-html)$/
const reactKey = /^(?:suppress\w+warning|default(?:value|checked)|__self|__source)$/
// Ordinary words that React takes for itself: only a tag's own code may see them.
const reactWord = /^(?:ref|children)$/
const textKey = /^(?:class|id|alt|aria-.*)$|(?:title|heading|caption|label|summary|description|text|placeholder)$/
const urlKey =
  /url|uri|href|src|link|^(?:(?:form)?action|to|data|cite|poster|ping|background|codebase|longdesc|manifest)$/
const urlListKey = /srcset|^ping$/
const mediaData = /^data:(?:image\/(?:png|jpe?g|gif|webp|avif|bmp)|(?:audio|video)\/[\w.-]+)[;,]/

export interface SafetyContext {
  allowDangerousAttrs: boolean
  /** Whether a filter or renderer reads the attributes. */
  hasReader: boolean
}

/** Why an author may not set this attribute, if so. */
export function findDanger(key: string, value: string, context: SafetyContext): string | undefined {
  if (key === 'tag' && !/^[a-z][a-z\d-]*$/i.test(value)) return `\`${value}\` is not an element’s name`
  if (context.allowDangerousAttrs) return undefined

  const name = key.toLowerCase()
  if (key === 'tag' && !isHarmlessElement(value.toLowerCase())) return `\`${value}\` is not a harmless element`
  if (eventHandler.test(name)) return 'it is an event handler'
  if (markupKey.test(name)) return 'it holds HTML'
  if (reactKey.test(name) || (reactWord.test(name) && !context.hasReader)) return 'React gives it a meaning of its own'
  return holdsScriptUrl(name, value) ? 'it holds a URL that can run a script' : undefined
}

/** `name` is an attribute's, in lower case. */
export function holdsScriptUrl(name: string, value: string): boolean {
  if (textKey.test(name) || !value.includes(':')) return false
  if (name === 'style') return /(?:java|vb)script:/.test(squeeze(value))
  if (urlListKey.test(name)) return [value, ...value.split(/[\s,]+/)].some(isScriptUrl)
  if (urlKey.test(name)) return isScriptUrl(value)
  // A tag's code may put any attribute in a URL.
  return /^(?:javascript:|vbscript:|data:\w+\/)/.test(squeeze(value)) && isScriptUrl(value)
}

function isScriptUrl(value: string): boolean {
  const url = squeeze(value)
  return /^(?:java|vb)script:/.test(url) || (url.startsWith('data:') && !mediaData.test(`${url},`))
}

// Browsers skip control characters and white space around and within a scheme.
function squeeze(value: string): string {
  return value.replace(/[\s\p{Cc}]/gu, '').toLowerCase()
}

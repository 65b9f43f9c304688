import {type LineGrammar, lineGrammar} from 'micromark-extension-docara-tags/internal'
import {type Doc, doc, format, type Options, type Parser, type ParserOptions, type Plugin, type Printer} from 'prettier'
import * as markdown from 'prettier/plugins/markdown'
import {formatPage} from './format-page.js'
import type {Format} from './print.js'
import {settingsFor} from './settings.js'
import {type ProseNode, safeWrap} from './wrapping.js'

type Parse = (text: string, options: ParserOptions, builtIn: Parser) => unknown

const {mdast} = markdown.printers
const {hardline, literalline, markAsRoot} = doc.builders

/** The page as a whole is done by the time that these would count. */
const partOptions = {
  cursorOffset: -1,
  rangeStart: 0,
  rangeEnd: Number.POSITIVE_INFINITY,
  endOfLine: 'lf',
  insertPragma: false,
  requirePragma: false,
  checkIgnorePragma: false,
  parentParser: undefined
} as const

/** In a template Prettier writes fences with tildes. `format` drops its option for that unless a plugin declares it. */
const templateOption: Plugin = {
  options: {__inJsTemplate: {type: 'boolean', category: 'Markdown', description: 'Set by Prettier.'}}
}

/** Prettier's own Markdown parsers and printer, but for `parse` and for the white space in prose. */
function createPlugin(astFormat: string, parse: Parse, grammar?: LineGrammar): Plugin {
  const parserOf = (builtIn: Parser): Parser => ({
    ...builtIn,
    astFormat,
    parse: (text, options) => parse(text, options, builtIn)
  })
  const print: Printer<ProseNode & {formatted?: string}>['print'] = (path, options, printChild) => {
    const {type, formatted} = path.node
    if (formatted !== undefined) return toDoc(formatted)
    if (type !== 'whitespace') return mdast.print(path, options, printChild)
    const proseWrap = safeWrap(path, options.proseWrap, grammar)
    return mdast.print(path, proseWrap === options.proseWrap ? options : {...options, proseWrap}, printChild)
  }
  const {markdown: md, mdx, remark} = markdown.parsers
  return {
    parsers: {markdown: parserOf(md), mdx: parserOf(mdx), remark: parserOf(remark)},
    printers: {[astFormat]: {...mdast, print}}
  }
}

/** Lines that take the indentation of a template around them. A `hardline` would cut white space off a line's end. */
function toDoc(text: string): Doc {
  const lines = text.split('\n')
  const last = lines.pop() ?? ''
  return [...lines.flatMap((line) => [line, /[\t ]$/.test(line) ? markAsRoot(literalline) : hardline]), last]
}

/** A page with tags is formatted here, and handed to the printer as text. */
async function parsePage(text: string, options: ParserOptions, builtIn: Parser): Promise<unknown> {
  const settings = await settingsFor(options.filepath)
  const formatWith =
    (plugin: Plugin): Format =>
    (part, own) =>
      format(part, {
        ...options,
        ...partOptions,
        ...own,
        plugins: [...options.plugins, templateOption, plugin]
      } as Options)

  // Prettier adds the line endings inside the backticks itself, also to a page that is left as it is.
  const page = options.__inJsTemplate ? text.replace(/^\n+/, '').trimEnd() : text
  const formatted = await formatPage(page, settings, options, {
    plain: formatWith(createPlugin('docara-part', parsePart)),
    careful: formatWith(createPlugin('docara-part', parsePart, lineGrammar(settings.tags)))
  })
  if (formatted === undefined) return builtIn.parse(text, options)
  return {type: 'root', children: [], formatted, position: {start: {offset: 0}, end: {offset: text.length}}}
}

/** A part has stand-ins for its tags, but for those in fenced Markdown, which Prettier formats as a page of its own. */
function parsePart(text: string, options: ParserOptions, builtIn: Parser): unknown {
  return options.parentParser ? parsePage(text, options, builtIn) : builtIn.parse(text, options)
}

/** The Prettier plugin: formats Markdown and MDX, and leaves the markers and raw bodies of tags whole. */
const plugin: Plugin = createPlugin('docara-mdast', parsePage)

export default plugin

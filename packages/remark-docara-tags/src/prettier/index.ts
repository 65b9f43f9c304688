import {type LineGrammar, lineGrammar} from 'micromark-extension-docara-tags/internal'
import {doc, format, type Options, type Parser, type ParserOptions, type Plugin, type Printer} from 'prettier'
import * as markdown from 'prettier/plugins/markdown'
import {formatPage} from './format-page.js'
import type {Format} from './print.js'
import {settingsFor} from './settings.js'
import {type ProseNode, safeWrap} from './wrapping.js'

type Parse = (text: string, options: ParserOptions, builtIn: Parser) => unknown

const {mdast} = markdown.printers
const {join, literalline} = doc.builders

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

/** Prettier's own Markdown parsers and printer, but for `parse` and for the white space in prose. */
function createPlugin(astFormat: string, parse: Parse, grammar?: LineGrammar): Plugin {
  const parserOf = (builtIn: Parser): Parser => ({
    ...builtIn,
    astFormat,
    parse: (text, options) => parse(text, options, builtIn)
  })
  const print: Printer<ProseNode & {formatted?: string}>['print'] = (path, options, printChild) => {
    const {type, formatted} = path.node
    if (formatted !== undefined) return join(literalline, formatted.split('\n'))
    if (type !== 'whitespace' || !grammar) return mdast.print(path, options, printChild)
    const proseWrap = safeWrap(path, grammar, options.proseWrap)
    return mdast.print(path, proseWrap === options.proseWrap ? options : {...options, proseWrap}, printChild)
  }
  const {markdown: md, mdx, remark} = markdown.parsers
  return {
    parsers: {markdown: parserOf(md), mdx: parserOf(mdx), remark: parserOf(remark)},
    printers: {[astFormat]: {...mdast, print}}
  }
}

/** A page with tags is formatted here, and handed to the printer as text. */
async function parsePage(text: string, options: ParserOptions, builtIn: Parser): Promise<unknown> {
  const settings = await settingsFor(options.filepath)
  const formatWith =
    (plugin: Plugin): Format =>
    (part, own) =>
      format(part, {...options, ...partOptions, ...own, plugins: [...options.plugins, plugin]} as Options)

  const formatted = await formatPage(text, settings, options, {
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

import type {Construct, ParseContext} from 'micromark-util-types'

// Those of CommonMark, GFM, math, MDX and front matter, and ours. Any other construct gets micromark's own way.
const knownNames = new Set(
  `attention autolink blockQuote characterEscape characterReference codeFenced codeIndented codeText definition
  hardBreakEscape headingAtx htmlFlow htmlText labelEnd labelStartImage labelStartLink lineEnding list setextUnderline
  thematicBreak emailAutolink gfmFootnoteCall gfmFootnoteDefinition gfmPotentialFootnoteCall protocolAutolink
  strikethrough table tasklistCheck wwwAutolink mathFlow mathText docaraTag docaraTagInline
  mdxFlowExpression mdxJsxFlowTag mdxJsxTextTag mdxTextExpression tokenizeExportImport tokenizeFrontmatter`.split(/\s+/)
)

/** Which of a parser's constructs the short cuts are tested with. */
export interface Known {
  /** Only these see the events of the document, before its lines are put together. */
  containers: boolean
  all: boolean
}

const byParser = new WeakMap<ParseContext, Known>()

export function knownConstructs(parser: ParseContext): Known {
  let known = byParser.get(parser)
  if (!known) {
    const {document, contentInitial, flowInitial, flow, string, text} = parser.constructs
    // A container that resolves does so on the whole document, so it is not the one that its name says.
    const containers = every(document, (one) => one.name === 'docaraTag' || (isKnown(one) && !resolves(one)))
    const others = [contentInitial, flowInitial, flow, string, text]
    known = {containers, all: containers && others.every((record) => every(record, isKnown))}
    byParser.set(parser, known)
  }
  return known
}

function every(record: ParseContext['constructs']['text'], test: (construct: Construct) => boolean): boolean {
  return Object.values(record).every((constructs) => [constructs ?? []].flat().every(test))
}

// Front matter and MDX's `import` have no name but their function's. Once that is minified they are unknown, and slower.
function isKnown({name, tokenize}: Construct): boolean {
  return knownNames.has(name ?? tokenize.name)
}

function resolves({resolve, resolveTo, resolveAll}: Construct): boolean {
  return Boolean(resolve ?? resolveTo ?? resolveAll)
}

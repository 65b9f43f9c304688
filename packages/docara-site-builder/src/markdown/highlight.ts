import {readFileSync} from 'node:fs'
import {
  codeToHast,
  codeToTokensBase,
  createCssVariablesTheme,
  createShikiPrimitive,
  hastToHtml,
  type LanguageRegistration,
  normalizeTheme,
  type RegexEngine,
  type ShikiPrimitive
} from 'shiki/core'
import {createOnigurumaEngine} from 'shiki/engine/oniguruma'
import {type BundledLanguage, bundledLanguages, bundledLanguagesInfo} from 'shiki/langs'
import {toHtml} from '../html.js'
import {terminalColours} from './ansi.js'
import type {CodeBlock} from './document.js'

// One pass serves light and dark: the colours are variables, which the stylesheet sets.
// It is normalized here, since each highlighter would do so again, and lose the terminal's colours.
const theme = normalizeTheme(createCssVariablesTheme({variablePrefix: '--code-', fontStyle: false}))
const wasm = readFileSync(new URL(import.meta.resolve('shiki/onig.wasm')))
// Given in any other form, Shiki asks whether it is a `Response`, which makes Node load all of `fetch`.
const oniguruma = await createOnigurumaEngine({instantiator: (imports) => WebAssembly.instantiate(wasm, imports)})
const scanners = new Map<string, ReturnType<RegexEngine['createScanner']>>()
const highlighters = new Map<string, Promise<ShikiPrimitive>>()

/** Compiling patterns is a third of the work, and HTML, PHP and others embed the same grammars. */
const engine: RegexEngine = {
  createString: (text) => oniguruma.createString(text),
  createScanner(patterns) {
    const key = patterns.join('\0')
    const scanner = scanners.get(key) ?? oniguruma.createScanner(patterns)
    scanners.set(key, scanner)
    return {findNextMatchSync: (...args) => scanner.findNextMatchSync(...args)}
  }
}

async function grammarsOf(id: string): Promise<LanguageRegistration[]> {
  if (id === 'text' || id === 'ansi') return []
  const grammars = (await bundledLanguages[id as BundledLanguage]()).default
  if (id !== 'markdown' && id !== 'mdx') return grammars
  return [
    ...grammars,
    JSON.parse(readFileSync(new URL(import.meta.resolve('remark-docara-tags/grammar.json')), 'utf8'))
  ]
}

/**
 * Each language has a highlighter of its own. In a shared one, a grammar colours embedded code only if another page
 * happened to load that language, and a cached build would differ from a cold one.
 */
function highlighterFor(language: string): Promise<ShikiPrimitive> {
  const id = bundledLanguagesInfo.find(({aliases}) => aliases?.includes(language))?.id ?? language
  const highlighter =
    highlighters.get(id) ??
    grammarsOf(id).then((langs) => createShikiPrimitive({engine, themes: [theme], langs, warnings: false}))
  highlighters.set(id, highlighter)
  return highlighter
}

// A limit on time would make the result depend on the machine's load; one on length does not.
const settings = {theme: theme.name ?? '', tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000}

/** Shiki's transformers work on a tree, which only a block with marks or a terminal's styles is worth. */
async function withMarks({language, marks = '', text}: CodeBlock): Promise<string> {
  const shiki = await import('@shikijs/transformers')
  const transformers = [
    shiki.transformerMetaHighlight(),
    shiki.transformerNotationHighlight(),
    shiki.transformerNotationDiff(),
    shiki.transformerNotationFocus(),
    shiki.transformerNotationErrorLevel(),
    shiki.transformerNotationWordHighlight(),
    shiki.transformerRemoveNotationEscape(),
    ...(language === 'ansi' ? [terminalColours] : [])
  ]
  // The transformer lists every number of a range.
  const lines = text.split('\n').length
  const meta = {__raw: marks.replace(/\d+/g, (number) => String(Math.min(Number(number), lines)))}
  const options = {...settings, lang: language, meta, transformers, mergeWhitespaces: language !== 'ansi'}
  const [pre] = codeToHast(await highlighterFor(language), text.replace(/\n$/, ''), options).children
  const [code] = pre?.type === 'element' ? pre.children : []
  return `${hastToHtml(code?.type === 'element' ? code.children : [])}\n`
}

/** The HTML that goes inside `<code>`. */
export async function highlight(block: CodeBlock): Promise<string> {
  const {language, marks, text} = block
  if (marks || language === 'ansi' || /\[\\?!code /.test(text)) return withMarks(block)
  const options = {...settings, lang: language}
  return codeToTokensBase(await highlighterFor(language), text, options)
    .map((line) =>
      line
        .map(({content, color}) =>
          !color ? toHtml(content) : `<span style="color:${color}">${toHtml(content)}</span>`
        )
        .join('')
    )
    .join('\n')
}

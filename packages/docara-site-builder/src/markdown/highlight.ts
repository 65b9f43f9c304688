import {readFileSync} from 'node:fs'
import {codeToTokensBase, createCssVariablesTheme, createShikiPrimitive, type ShikiPrimitive} from 'shiki/core'
import {createOnigurumaEngine} from 'shiki/engine/oniguruma'
import {type BundledLanguage, bundledLanguages, bundledLanguagesInfo} from 'shiki/langs'
import {toHtml} from '../html.js'
import type {CodeBlock} from './document.js'

// One pass serves light and dark: the colours are variables, which the stylesheet sets.
const theme = createCssVariablesTheme({variablePrefix: '--code-', fontStyle: false})
const wasm = readFileSync(new URL(import.meta.resolve('shiki/onig.wasm')))
const engine = await createOnigurumaEngine((imports) => WebAssembly.instantiate(wasm, imports))
const highlighters = new Map<string, Promise<ShikiPrimitive>>()

/**
 * Each language has a highlighter of its own. In a shared one, a grammar colours embedded code only if another page
 * happened to load that language, and a cached build would differ from a cold one.
 */
function highlighterFor(language: string): Promise<ShikiPrimitive> {
  const id = bundledLanguagesInfo.find(({aliases}) => aliases?.includes(language))?.id ?? language
  const highlighter =
    highlighters.get(id) ??
    bundledLanguages[id as BundledLanguage]().then((grammar) =>
      createShikiPrimitive({engine, themes: [theme], langs: grammar.default, warnings: false})
    )
  highlighters.set(id, highlighter)
  return highlighter
}

/** The HTML that goes inside `<code>`. */
export async function highlight({language, text}: CodeBlock): Promise<string> {
  // A limit on time would make the result depend on the machine's load; one on length does not.
  const options = {lang: language, theme: theme.name, tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000}
  return codeToTokensBase(await highlighterFor(language), text, options)
    .map((line) =>
      line
        .map(({content, color}) =>
          !color || color === theme.fg ? toHtml(content) : `<span style="color:${color}">${toHtml(content)}</span>`
        )
        .join('')
    )
    .join('\n')
}

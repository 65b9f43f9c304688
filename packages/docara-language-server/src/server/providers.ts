import type {DocumentSymbol, SymbolInformation} from 'vscode-languageserver-types'
import {completionItems} from '../features/completion/items.js'
import {definition} from '../features/definition.js'
import {check} from '../features/diagnostics.js'
import {references, renameEdits} from '../features/file-links.js'
import {quickFixes} from '../features/fixes/quick-fixes.js'
import {foldingRanges} from '../features/folding.js'
import {hover} from '../features/hover.js'
import {linkedEditingRanges} from '../features/linked-editing.js'
import {semanticTokens} from '../features/semantic-tokens.js'
import {flattenSymbols, symbols} from '../features/symbols.js'
import type {EditedPage} from '../page/page.js'

/** Every feature, as a function of a page. Its other arguments and its result are JSON. */
export const providers = {
  check,
  completionItems,
  definition,
  foldingRanges,
  hover,
  linkedEditingRanges,
  quickFixes,
  references,
  renameEdits,
  semanticTokens,
  symbols: (page: EditedPage, uri: string, asTree: boolean): DocumentSymbol[] | SymbolInformation[] =>
    asTree ? symbols(page) : flattenSymbols(symbols(page), uri)
}

export type Feature = keyof typeof providers
export type ArgsOf<F extends Feature> =
  Parameters<(typeof providers)[F]> extends [EditedPage, ...infer Args] ? Args : never
export type ResultOf<F extends Feature> = ReturnType<(typeof providers)[F]>

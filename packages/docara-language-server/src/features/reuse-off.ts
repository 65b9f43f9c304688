// Says why the markers of reuse do nothing in a page.
import {nodesIn} from 'remark-docara-tags/internal-editor'
import type {VFileMessage} from 'vfile-message'
import {type Diagnostic, DiagnosticSeverity} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import {spanFrom} from '../page/span.js'

const fileMarker = /(?<=^[\t >]*)!(?:include|snippet)(?= +["']?[\w./-]*[./]\w)/gm
const untrusted = 'The editor runs no config for this page, as it is in no trusted folder'

/** `diagnostics` are those of `messages`, in their order. */
export function withReuseHints(page: EditedPage, diagnostics: Diagnostic[], messages: VFileMessage[]): Diagnostic[] {
  if (page.home?.reuse) return diagnostics
  const hint = (marker: string): Pick<Diagnostic, 'severity' | 'message'> => ({
    severity: DiagnosticSeverity.Information,
    message: page.home
      ? `\`${marker}\` shows as text. It needs \`reuse: true\` in a docara.config.mjs`
      : `${untrusted}, so it cannot follow \`${marker}\``
  })
  const hints = nodesIn(page.tree).flatMap(({type, position}) => {
    const span = page.spanOf(position)
    return Array.from(type === 'text' ? page.slice(span).matchAll(fileMarker) : [], ({0: marker, index}) => ({
      ...hint(marker),
      range: page.rangeOf(spanFrom(span.start + index, marker.length)),
      code: 'reuse-off',
      source: 'docara'
    }))
  })
  // The config may well have reuse on.
  const isInDoubt = (index: number): boolean =>
    !page.home && messages[index]?.ruleId === 'unknown-tag' && messages[index].actual === 'if'
  return [...diagnostics.map((one, index) => (isInDoubt(index) ? {...one, ...hint('!if')} : one)), ...hints]
}

import type {Extension, Handle} from 'mdast-util-from-markdown'
import type {VFileMessage} from 'vfile-message'

/** Our extension, for a checker: it adds what a filter or schema throws to `failures`, and goes on. */
export function forgivingNodes(own: Extension, failures: VFileMessage[]): Extension {
  const forgiving = (handle: Handle | undefined): Handle =>
    function (token) {
      try {
        handle?.call(this, token)
      } catch (error) {
        // A tag's code runs once its node is in place. Nesting that is too deep makes no node.
        const {source, ruleId}: Partial<VFileMessage> = Object(error)
        if (source !== 'remark-docara-tags' || ruleId === 'max-depth') throw error
        failures.push(error as VFileMessage)
      }
    }
  const [enter, exit] = [own.enter, own.exit].map((handles) => ({
    ...handles,
    docaraTag: forgiving(handles?.docaraTag),
    docaraTagInline: forgiving(handles?.docaraTagInline)
  }))
  return {...own, enter, exit}
}

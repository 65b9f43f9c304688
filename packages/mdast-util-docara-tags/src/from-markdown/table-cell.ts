// In a table, `\|` is the only way to write a pipe, also where text is otherwise kept as written.
import type {CompileContext} from 'mdast-util-from-markdown'
import type {OpenMarker} from 'micromark-extension-docara-tags'

export function isInTableCell({data}: CompileContext): boolean {
  return 'inTable' in data && data.inTable === true
}

export function unescapePipes(text: string): string {
  return text.replaceAll('\\|', '|')
}

export function unescapeMarker(marker: OpenMarker): OpenMarker {
  const captures = Object.entries(marker.openMatch).map(([key, capture]) => [key, unescapePipes(capture)])
  return {
    ...marker,
    attrStr: unescapePipes(marker.attrStr),
    openMatch: Object.fromEntries(captures),
    ...(marker.innerRaw !== undefined && {innerRaw: unescapePipes(marker.innerRaw)})
  }
}

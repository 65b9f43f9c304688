import {attrsJsonSchema, readAttrs} from 'docara-tag-registry/internal'
import {createMessage, rangeFrom, withFix} from 'micromark-extension-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import {isKnownAttribute} from '../attributes/known.js'
import type {FoundTag} from '../from-markdown/findings.js'

const lineWithPair = /[\t ]*(?:\r\n?|\n)([\t >]*)([^\r\n=]*=[^\r\n]*)/y

/** The message for attributes that go on under an open marker, where they are text. */
export function attributesOnNextLine({node, spec, place}: FoundTag, source: string): VFileMessage | undefined {
  if (!spec.isContainer || node.meta.innerRaw !== undefined) return undefined
  const from = place.end.offset ?? 0
  const lines: string[] = []
  const keys: string[] = []
  let end = place.end
  let indent = 0

  lineWithPair.lastIndex = from
  for (let match = lineWithPair.exec(source); match; match = lineWithPair.exec(source)) {
    const {0: all, 1: prefix = '', 2: text = '', index} = match
    const {parts} = readAttrs(text, {flags: spec.flags})
    if (/\s=\s/.test(text) || parts.some(({role}) => role === 'word' || role === 'malformed')) break
    for (const {token} of parts) if (token.kind === 'pair') keys.push(token.key)
    if (lines.push(text.trim()) === 1) indent = prefix.replaceAll('\t', '    ').length + 1 - place.start.column
    const lineStart = {line: end.line + 1, column: 1, offset: index + all.length - prefix.length - text.length}
    end = rangeFrom(lineStart, prefix.length + text.length).end
  }
  if (keys.length === 0) return undefined

  const continues = !spec.closeRegex || node.meta.attrStr.includes('=')
  const isKnown = keys.every((key) => isKnownAttribute(key, spec))
  // Four spaces make code, which may well be a list of settings.
  if (indent >= 4 ? !(continues && isKnown) : !isKnown && !(continues && indent > 0)) return undefined

  const reason = `\`${keys[0]}\` stands under \`!${spec.type}\`, so it stays text. Attributes belong on the marker’s line`
  const message = createMessage('misplaced-attribute', reason, {start: place.end, end})
  const isOwn = keys.some(
    (key) => key === spec.titleAttr || Object.hasOwn(attrsJsonSchema(spec)?.properties ?? {}, key)
  )
  // The line may be the body that the author meant.
  if (!(indent > 0 || !spec.closeRegex || isOwn)) message.fatal = undefined
  return withFix(message, source.slice(from, end.offset), [` ${lines.join(' ')}`])
}

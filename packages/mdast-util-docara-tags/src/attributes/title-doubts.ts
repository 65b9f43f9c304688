import type {TagSpec} from 'docara-tag-registry'
import {type AttrPart, attrsJsonSchema, meansOff} from 'docara-tag-registry/internal'
import {isSlipOf} from '../from-markdown/suggest.js'
import {isKnownAttribute, meantAttribute} from './known.js'
import {quote} from './quote.js'
import {type Reporter, shorten} from './reporter.js'

// A name in capitals, a well-known dotfile, a path, a file's ending, a number, a colour or a word of C.
const likeProse =
  /^\.(?:[A-Z]+\d*$|env|git|npm|vscode|config|\w+(?:rc|ignore)$|.*\/\D)|\.(?:mdx?|[cm]?[jt]sx?|json|ya?ml|toml|php|css|html)$|^#(?:\d+|[\da-f]{6}|include|define)$/
/** A word in lower case before a title, where a kind would stand. */
const likeKind = /^(?:[a-z]+(?=$|\s+[\p{Lu}"`])|(?:success|error|warn|hint)\b)/u
const unfinished = /\b(?:an?|the|to|in|of|for|with|and|or|is|your|use|set|edit)$/i

const meansOn = /^(?:|true|yes|on|1)$/i

function takesTrue(name: string, spec: TagSpec): boolean {
  const values: unknown = Object(attrsJsonSchema(spec)?.properties?.[name]).enum
  return Array.isArray(values) && values.includes('true')
}

/** Whether an attribute takes `true`, so that its bare name looks like a flag. */
function isSwitch(name: string, spec: TagSpec): boolean {
  return takesTrue(name, spec) && !spec.flags?.includes(name)
}

/** Whether a flag that is only on or off has a word for its value, which nothing will show. */
function losesValue({token}: AttrPart, spec: TagSpec): boolean {
  if (token.kind !== 'pair' || !spec.flags?.includes(token.key) || !takesTrue(token.key, spec)) return false
  return token.value !== token.key && !meansOn.test(token.value) && !meansOff(token.value)
}

/** Tells the author where an attribute or flag beside a title may have been meant as a part of it. */
export function reportTitleDoubts(text: string, parts: AttrPart[], spec: TagSpec, report: Reporter): void {
  const index = parts.findIndex(({role}) => role === 'title')
  const title = parts[index]
  if (title?.token.kind === 'word' && title.token.quoted) return
  const words = title ? text.slice(title.start, title.end) : ''
  const tell = (reason: string, start: number, end: number, options: Array<string | undefined>): void => {
    const expected = options.filter((option) => option !== undefined)
    const advice = expected.map((option) => `\`${shorten(option)}\``).join(', or to keep that reading, ')
    report.warn('ambiguous-title', advice ? `${reason}. Write ${advice}` : reason, {start, end, expected})
  }

  for (const {start, end} of parts.filter((part) => losesValue(part, spec))) {
    tell(`\`${shorten(text.slice(start, end))}\` turns a flag on, and its value does not show`, start, end, [])
  }

  const [first = '', rest] = words.split(/\s+(?=\p{Lu})/u, 2)
  const hasKind = parts.some(
    ({role, token}) => role === 'kind' || ('key' in token && /^(?:kind|type)$/.test(token.key))
  )
  const kind = first.replace(/:$/, '').toLowerCase()
  if (title && spec.kinds && !hasKind && !spec.baseAttrs.kind) {
    const [word = ''] = first.split(/\s/)
    const nearest = spec.kinds.find((known) => isSlipOf(word, known) && (rest || word === first || known.length > 5))
    const [, labelled = '', label] = /^(\w+)\[(.+)\]$/.exec(words) ?? []
    if (spec.kinds.includes(labelled)) {
      const reason = `\`${labelled}\` is read as a word of the title, not as the kind`
      tell(reason, title.start, title.end, [`${labelled} ${label}`, quote(words)])
    } else if (rest && spec.kinds.includes(kind)) {
      const asKind = `${kind}${words.slice(first.length)}`
      tell(`\`${first}\` is read as a word of the title, not as the kind`, title.start, title.end, [
        asKind,
        quote(words)
      ])
    } else if (nearest ? !word.toLowerCase().startsWith(nearest) : likeKind.test(words)) {
      const reason = `\`${word}\` is no kind, so it is a word of the title${nearest ? '' : '. `withKinds` adds kinds'}`
      tell(reason, title.start, title.end, [nearest && `${nearest}${words.slice(word.length)}`, quote(words)])
    }
  }

  const last = words.slice(words.lastIndexOf(' ') + 1)
  if (title && isSwitch(last, spec)) {
    const reason = `\`${last}\` is read as a word of the title, not as an attribute`
    tell(reason, title.start, title.end, [`${words}=true`, quote(words)])
  }

  const isNamed = parts.some(({token}) => 'key' in token && token.key === spec.titleAttr)
  const beside = title ? [parts[index + 1], parts[index - 1]] : isNamed ? [] : parts.toReversed()
  const part = beside.find((candidate) => candidate && isDoubtful(candidate, candidate === beside[0]))
  if (!part) return

  const written = text.slice(part.start, part.end)
  // Braces say that attributes are meant.
  if (/[{}]/.test(title ? text.slice(Math.min(title.end, part.end), Math.max(title.start, part.start)) : text)) return
  const [start, end] = [Math.min(part.start, title?.start ?? part.start), Math.max(part.end, title?.end ?? 0)]
  const apart = title && quote(words)
  tell(
    `\`${shorten(written)}\` is read as ${part.role === 'flag' ? 'a flag' : 'an attribute'}, not as a part of the title`,
    start,
    end,
    [quote(text.slice(start, end)), apart && (part.start > start ? `${apart} ${written}` : `${written} ${apart}`)]
  )

  function isDoubtful({role, token, start, end}: AttrPart, isAfter: boolean): boolean {
    if (role === 'flag') return isAfter ? /\s/.test(words) : /^\p{Ll}/u.test(words)
    if (token.kind === 'shorthand')
      return likeProse.test(text.slice(start, end)) || (isAfter ? unfinished : /^[^\p{Lu}\p{Lo}\d`]\S* /u).test(words)
    if (
      token.kind !== 'pair' ||
      !(title || /^\p{Lu}/u.test(token.key)) ||
      /[-:]/.test(token.key) ||
      isKnownAttribute(token.key, spec) ||
      meantAttribute(token.key, spec)
    )
      return false
    // Without a list of its attributes, the tag may know any.
    return attrsJsonSchema(spec) !== undefined || /^[A-Z_]+$/.test(token.key) || (isAfter && unfinished.test(words))
  }
}

import fc from 'fast-check'
import {pick} from '../properties/pages'

// Markdown that Prettier keeps the meaning of, so that any change is the plugin's doing.
const some = (part, maxLength) => fc.array(part, {minLength: 1, maxLength})
const indent = (text, first, later = first) =>
  text.replace(/^.*/gm, (line, at) => (line ? (at === 0 ? first : later) + line : later.trimEnd()))

const words = pick(
  'a',
  'word',
  'lengthier',
  'слово',
  '*em*',
  '__strong__',
  '`a  b`',
  '[link](/a)',
  '[text][ref]',
  'b[^n]'
)
const inlineTags = pick(
  ...[
    '!label[a  *b*]',
    '!label[x]{title="*y* z"}',
    '(!label[x])',
    '*!label[x]*',
    '!label[x]?',
    '**!label a !endlabel**'
  ],
  ...['!label .a some *long*  text !endlabel', '!verbatim *a*  _b_ !endverbatim', '!alert:warn [ref] !endalert'],
  ...['!note title="a  *b*" x !label[y] __z__ !endnote', '!label \\.NET *a* !endlabel']
)
const lookalikes = pick(
  '!video',
  '!box',
  '!endbox',
  '@@end',
  '@@aside',
  '\\!note',
  '\\!label[x]',
  '!important',
  '!video [a]'
)
const line = (phrase) => some(phrase, 9).map((parts) => parts.join(' '))
const openLines = pick(
  ['!note', '!endnote'],
  ['!note   title="*a*  _b_" .c', '!endnote'],
  ['!figure caption="A long caption that no line is wide enough for, at any width"', '!endfigure'],
  ['!alert:warn', '!endalert'],
  ['@@aside .b', '@@end']
)
const rawBodies = some(pick('* a', '    -- b  ', '', '\tc', '```', '| a |', '1) *x*', '<a b={', '$$', '> q'), 4)
const leaves = pick(
  ...['#  Title', '```\n!endnote\n\n\t*  a\n```', '~~~ text\n!box\n~~~', '* * *', '$$\n!note\n$$'],
  ...['|a|b|\n|-|:-:|\n|!label[c\\|d]|!note *e* !endnote|', '## A !label[*b*]']
)

function pagesOf(hasTags) {
  const phrase = hasTags ? fc.oneof(words, words, inlineTags) : words
  const rest = line(fc.oneof(phrase, phrase, phrase, hasTags ? lookalikes : pick('!notes', '\\!note', 'a!label[b]')))
  const paragraph = some(rest, 3).map((lines) => lines.map((text) => `w ${text}`).join('\n'))
  const tagFirst = fc.tuple(inlineTags, line(words)).map((parts) => parts.join(' '))

  const {blocks} = fc.letrec((tie) => {
    const isMarker = (text) =>
      /^(?:!|@@)/.test(text) && /(?:^|\n) *(?:!end\w+|@@end|!video.*|!label ?\[.*\})$/.test(text)
    const tag = fc.oneof(
      pick('!video src=a_b_.mp4  title="*c*"', '!label[*a*  b]{.c}', '!label [a] {.c}'),
      rawBodies.map((lines) => `!verbatim\n${lines.join('\n')}\n!endverbatim`),
      ...Array(3).fill(
        fc
          .tuple(openLines, pick('\n', '\n', '\n\n'), tie('blocks'), pick('\n', '\n', '\n\n'))
          .map(([[open, close], before, body, after]) => open + before + body + after + close)
      )
    )
    const list = fc
      .tuple(
        pick('* ', '+   ', '1. ', '10) '),
        some(fc.tuple(paragraph, fc.option(tie('blocks'))), 2),
        pick('\n', '\n\n')
      )
      .map(([bullet, items, gap]) => {
        const texts = items.map(([text, more]) => (more ? text + (isMarker(more) ? gap : '\n\n') + more : text))
        const list = texts.map((text) => indent(text, bullet, ' '.repeat(bullet.length))).join(gap)
        return `w\n\n${list}`
      })
    const quote = tie('blocks').map((text) => indent(text, '> '))
    const indented = fc.tuple(tag, pick('  ', '    ')).map(([text, by]) => `!example\n${indent(text, by)}\n!endexample`)
    const flat = hasTags ? fc.oneof(paragraph, paragraph, leaves, tagFirst) : paragraph
    const nested = hasTags ? [tag, tag, tag, indented, tag.map((text) => `w\n\n${indent(text, '- ', '  ')}`)] : []
    const block = fc.oneof({maxDepth: 3, depthIdentifier: 'block'}, flat, flat, flat, list, quote, ...nested)
    return {
      blocks: some(fc.tuple(block, fc.boolean()), 3).map((parts) =>
        parts
          .map(([text, close], index) => {
            if (index === 0) return text
            return (close && (isMarker(text) || isMarker(parts[index - 1][0])) ? '\n' : '\n\n') + text
          })
          .join('')
      )
    }
  })

  return fc
    .tuple(pick('', '', '---\ntitle:   "!note"\n---\n\n'), blocks, fc.oneof(pick('a note'), blocks), pick('\n', '\r\n'))
    .map(([head, body, note, ending]) =>
      `${head}w[^n]\n\n${body}\n\n[ref]: /url\n\n${indent(note, '[^n]: ', '    ')}\n`.replaceAll('\n', ending)
    )
}

export const pageWithTags = pagesOf(true)
export const pageWithoutTags = pagesOf(false)

export const options = fc.record({
  extension: pick('md', 'md', 'mdx'),
  proseWrap: pick('always', 'always', 'never', 'preserve'),
  printWidth: pick(1, 12, 30, 80),
  tabWidth: pick(2, 4),
  useTabs: fc.boolean(),
  endOfLine: pick('lf', 'auto')
})

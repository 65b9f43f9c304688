import fc from 'fast-check'

/** Seeded and quick by default. `FUZZ_RUNS=20000 npm test -- properties` is the long run, with a new seed. */
export const runs = process.env.FUZZ_RUNS
  ? {numRuns: Number(process.env.FUZZ_RUNS), seed: Number(process.env.FUZZ_SEED ?? Date.now())}
  : {numRuns: 100, seed: 20261220}

export const pick = (...values) => fc.constantFrom(...values)

// `§` stands for a word of the body; `page` numbers them. `¶` is a line ending.
const markerLines = pick(
  ...['!box', '!box', '!note .a', '!note title="a b" #c', '!solo', '!verbatim', '@@aside .b', '!alert:warn', '!figure'],
  ...['!endbox', '!endbox', '!endnote', '!endnote', '!endsolo', '!endverbatim', '@@end', '!endalert', '!endfigure'],
  ...['!video src=a.mp4', '!label[§]{.a}', '!label [§]', '!box\t.a\t', '!note title="open', '!endvideo']
)
const inlineMarkers = pick(
  ...['!label ', '!label .a ', '!note b="c d" ', '!verbatim ', '!solo ', '!alert:x ', '!label[§]', '!label[§]{.a}'],
  ...[' !endlabel', ' !endlabel', ' !endnote', ' !endverbatim', ' !endsolo', ' !endalert', '\\!label ', '`!endlabel`']
)
const lookalikes = pick('!important', '!notes', '!noet', '!endnoet', '!note.', '! box', '!end', '@@', '![§](a.png) §')
const blockLines = pick(
  ...[
    '',
    '',
    '',
    '```',
    '```js',
    '~~~',
    '---',
    '===',
    '# §',
    '| § | § |',
    '| - | - |',
    '<div>',
    '</div>',
    '<!--',
    '-->'
  ],
  ...['<pre>', '</pre>', '<b>§</b>', '[a]: /url¶', '-', '>', '- [ ] §']
)
const phrases = pick(
  '§',
  '§',
  ' § ',
  ' ',
  '*',
  '**',
  '_',
  '~~',
  '`',
  '[',
  ']',
  '](/a)',
  '[a]',
  '😀',
  '\t',
  '!',
  '|',
  '\\',
  '&amp;',
  '"',
  ' a="',
  '.'
)
const prefix = fc
  .array(pick('> ', '>', '- ', '1. ', '  ', '  ', ' ', '   ', '    ', '\t'), {maxLength: 3})
  .map((parts) => parts.join(''))

function pages(markers, inline) {
  const text = fc.array(fc.oneof(phrases, inline), {minLength: 1, maxLength: 7}).map((parts) => parts.join(''))
  const content = fc.oneof(markers, markers, blockLines, text, pick('§'))
  const line = fc.tuple(fc.oneof(pick(''), pick('', '', '  ', '> '), prefix), content).map((parts) => parts.join(''))

  return fc
    .tuple(
      pick('', '', '\ufeff'),
      fc.array(line, {minLength: 1, maxLength: 14}),
      pick('\n', '\n', '\r\n'),
      fc.boolean()
    )
    .map(([mark, lines, ending, last]) => {
      let count = 0
      return `${mark}${lines.join(ending).replaceAll('¶', ending)}${last ? ending : ''}`.replaceAll(
        '§',
        () => `w${count++}w`
      )
    })
}

export const page = pages(fc.oneof(markerLines, markerLines, markerLines, markerLines, lookalikes), inlineMarkers)
export const pageWithoutMarkers = pages(lookalikes, pick('!notes ', '!labels[§]', ' !endlabels', 'a!label '))

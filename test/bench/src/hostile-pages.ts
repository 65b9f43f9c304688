const times = (count: number, piece: (index: number) => string): string =>
  Array.from({length: count}, (_, index) => piece(index)).join('')

/** Pages that are quadratic in a naive parser, by their size: `n` is 2,000 or 20,000. */
export const hostilePages: Record<string, (n: number) => string> = {
  'Inline openers never closed': (n) => `x ${'!box .a b '.repeat(n)}`,
  'Inline openers, one close marker': (n) => `x ${'!box .a b '.repeat(n)}!endbox`,
  'Inline openers with open quotes': (n) => `x ${'!box a=“b '.repeat(n)}!endbox`,
  'Inline openers that may not nest': (n) => `x !solo b ${'a=!solo '.repeat(n)}!endsolo`,
  'Inline openers, one a line': (n) => 'x !box .a b\n'.repeat(n),
  'Inline tags in one line': (n) => `x ${'!box .a *b* !endbox '.repeat(n / 2)}`,
  'Compact openers never closed': (n) => `x ${'!box[a '.repeat(n)}`,
  'Compact braces never closed': (n) => `x ${'!box[a]{b="}" '.repeat(n / 2)}`,
  'Attributes in one open line': (n) => `!box ${times(n, (index) => `a${index}="b" .c${index} `)}\n!endbox`,
  'Spaces in an open line': (n) => `!box${' '.repeat(n * 50)}a${' '.repeat(n * 50)}b${' '.repeat(n * 50)}\n!endbox`,
  'Quotes in an open line': (n) => `!box ${'" “ \'a '.repeat(n * 5)} a=${'"'.repeat(n * 5)}\n!endbox`,
  'Stray close lines': (n) => '!endbox\n'.repeat(n),
  'Close lines in a comment': (n) => `!box\n<!--\n${'!endbox\n'.repeat(n)}-->\n!endbox`,
  'Unknown names': (n) => times(n / 2, (index) => `!name${index}\n!endname${index}\n\n`),
  'Near misses': (n) => '!Box\n!end box\n！box a\n\n'.repeat(n / 2),
  'Near misses in one line': (n) => `x ${'!Box a !end !Box[b '.repeat(n / 2)}`,
  'A title of words and attributes': (n) => `!titled ${'a .b {c=" `d, '.repeat(n)}\n!endtitled`,
  'Braces and commas in an open line': (n) => `!box ${'{a=1, b="\\" ,'.repeat(n)}${'c=1,'.repeat(n)}\n!endbox`,
  'A raw body': (n) => `!raw\n${'  - a *line* of text\n'.repeat(n)}!endraw`,
  'A folder tree': (n) => `!folders\n${times(n, (index) => `${' '.repeat(index % 8)}- name${index}\n`)}!endfolders`,
  'Single-line tags': (n) => '!line src=a.mp4\n'.repeat(n),
  'Single-line tags, indented in a tag': (n) => `!box\n${'    !line\n'.repeat(n)}!endbox`,
  'A tag in each list item': (n) => '- !box\n  a\n  !endbox\n'.repeat(n / 4),
  'Lines at the depth limit': (n) => `${'!box\n'.repeat(100)}${'a\n\n'.repeat(n / 2)}${'!endbox\n'.repeat(100)}`
}

import fc from 'fast-check'
import {expect, test} from 'vitest'
import {withMenuEntry} from '../dist/commands/menu-entry.js'
import {parseData} from '../dist/read/php-or-yaml.js'
import {plainArray} from '../dist/read/plain-php.js'
import {toPlain} from '../dist/read/values.js'
import {pages, php, TestSite} from './site.js'

const read = (text: string) => toPlain(parseData(text, 'config.php'))

test.each<[name: string, code: string, values: unknown]>([
  ['a variable joined to a string', "$a = 'x'; $b = $a . '/y'; return ['k' => $b . '/z'];", {k: 'x/y/z'}],
  ['variables in a string', '$a = "x"; return ["k" => "$a-{$a}", "unknown" => "$b"];', {k: 'x-x'}],
  ['a heredoc', "return ['k' => <<<TEXT\n  a\n  b\n  TEXT];", {k: 'a\nb'}],
  ['signs', "return ['a' => +1, 'b' => -1, 'c' => ~1];", {a: 1, b: -1}],
  [
    'octal, hex and binary',
    "return ['a' => 010, 'b' => 0o17, 'c' => 0x1F, 'd' => 0b11, 'e' => -0_7, 'f' => 0.10];",
    {a: 8, b: 15, c: 31, d: 3, e: -7, f: 0.1}
  ],
  [
    'escaped bytes',
    String.raw`return ['a' => "\xD0\x9F", 'b' => "\320\237é\u{44F}", 'c' => "\xD0" . "\x9F", 'd' => '\xD0\\\'', 'e' => "\\x41\"😀"];`,
    {a: 'П', b: 'Пéя', c: 'П', d: "\\xD0\\'", e: '\\x41"😀'}
  ],
  ['escaped bytes in a heredoc', "return ['k' => <<<T\n\\xD0\\x9F\nT];", {k: 'П'}],
  [
    'keys that count on',
    "return ['k' => [5 => 'a', 'b', 'x' => 'c', '9' => 'd', 'e']];",
    {k: {5: 'a', 6: 'b', x: 'c', 9: 'd', 10: 'e'}}
  ],
  [
    'keys that are cast',
    "return ['k' => ['a', 0 => 'b', true => 'c', 2.7 => 'd', 'e']];",
    {k: {0: 'b', 1: 'c', 2: 'd', 3: 'e'}}
  ],
  ['no command', "return ['k' => `ls`];", {}],
  ['keys set later', "$c = ['a' => 1]; $c['a'] = 2; $c['b'] = 3; $c['f'] = fn () => 1; return $c;", {a: 2, b: 3}],
  [
    'items added later',
    "$t = ['A']; $old = $t; $t[] = 'B'; return ['t' => $t, 'o' => $old];",
    {t: ['A', 'B'], o: ['A']}
  ],
  ['the rest of an array changed inside', "$c = ['a' => 1, 'b' => []]; $c['b']['x'] = 2; return $c;", {a: 1}],
  ['only comments', "// return ['a' => 1];\n/* b */ # c", []],
  ['an array between comments', "/* a */ return ['a' => 1]; /* b */", {a: 1}]
])('PHP data: %s', (_, code, values) => {
  expect(read(`<?php\n${code}\n`)).toEqual(values)
})

test('a settings file of comments alone takes a menu entry', () => {
  const edited = withMenuEntry('<?php\n// Later.\n', '.settings.php', 'a', 'A')
  expect(edited).toContain('// Later.\n')
  expect(read(edited)).toEqual({menu: {a: 'A'}})
})

test('a plain list of locales gives their order', async () => {
  const site = new TestSite({...pages('en/index', 'ru/index'), 'config.php': php("['locales' => ['ru', 'en']]")})
  await site.build()
  expect(site.html('/')).toContain('url=/ru/')
  expect(site.menu('/en/', 'languages')).toEqual(['Русский /ru/', 'English /en/'])
})

test('a plain array is read as php-parser reads it', () => {
  const space = fc.constantFrom('', ' ', '\n', '\n\n\t')
  const scalar = fc.constantFrom(
    "'a'",
    "'é ] ,'",
    "''",
    "'7'",
    '0',
    '7',
    '010',
    'true',
    'false',
    "'a\\'b'",
    'null',
    ','
  )
  const {array} = fc.letrec((tie) => ({
    value: fc.oneof({maxDepth: 3}, scalar, tie('array')),
    item: fc.tuple(
      space,
      fc.oneof(
        fc.constant(''),
        scalar.map((key) => `${key} =>`)
      ),
      space,
      tie('value')
    ),
    array: fc
      .tuple(fc.array(tie('item'), {maxLength: 3}), fc.constantFrom('', ','))
      .map(([items, end]) => `[${items.map((item) => item.join(''))}${end}]`)
  }))
  const outcome = (text) => {
    try {
      return parseData(text, 'a.php')
    } catch {
      return 'invalid'
    }
  }
  const texts = fc.sample(array, {numRuns: 2000, seed: 1}).map(php)
  expect(texts.filter(plainArray).length).toBeGreaterThan(200)
  // A comment sends a file to the parser.
  for (const text of texts) expect(outcome(text), text).toEqual(outcome(`${text}// a`))
})

import {expect, test} from 'vitest'
import {expectProblems, pages, php, TestSite} from './site.js'

const lines = (count: number, line: (index: number) => string) =>
  Array.from({length: count}, (_, index) => line(index)).join('\n')

const refused: Record<string, [text: string, line: number, message: string]> = {
  quotes: [`${'>'.repeat(20_000)} a`, 3, 'Quotes and lists nest more than 250'],
  lists: [`${'1. '.repeat(20_000)}a`, 3, 'Quotes and lists nest more than 250'],
  indents: [lines(300, (index) => `${'>'.repeat(index)}- a`), 254, 'nest more than 250'],
  emphasis: [`${'*a '.repeat(260)}${'a* '.repeat(260)}`, 3, 'emphasis nest more than 250'],
  stars: [`${'*'.repeat(20_000)}a${'*'.repeat(20_000)}`, 3, 'more than 2000 marks'],
  marks: ['_a b* '.repeat(20_000), 3, 'more than 2000 marks'],
  brackets: [`${'['.repeat(20_000)}a${']'.repeat(20_000)}`, 3, 'Brackets nest'],
  images: ['!['.repeat(20_000), 3, 'Brackets nest'],
  html: [`<p>\n${'<div>'.repeat(20_000)}`, 4, 'HTML elements nest'],
  bold: [lines(300, (index) => `a <b id=${index}>\n`), 503, 'HTML elements nest'],
  comments: ['a <!-- '.repeat(2000), 3, 'leaves too many'],
  lazy: [`> a\n${'b\n'.repeat(2100)}`, 2005, 'More than 2000 lines'],
  cells: [`${'|a'.repeat(700)}\n${'|-'.repeat(700)}\n${'b\n'.repeat(300)}`, 3, 'table cells'],
  signs: ['- a\n'.repeat(60_000), 50_002, 'more than 200,000 lines and signs'],
  size: ['Some words.\n\n'.repeat(200_000), 1, 'the limit is 2,000,000. Split it, or raise "maxPageSize"']
}

test('with a 1 GB heap, a page past a limit is refused by its file and line, and no other page is blamed', async () => {
  const site = new TestSite({
    ...pages('en/index', 'en/last'),
    ...Object.fromEntries(Object.entries(refused).map(([name, [text]]) => [`en/${name}.md`, `Intro.\n\n${text}`])),
    'en/yaml.md': `---\na: 1\nb: ${'['.repeat(20_000)}\n---`,
    'en/.settings.yaml': `a: 1\nb:\n${'- '.repeat(20_000)}c`,
    'en/.lang.yaml': 'a: b\n'.repeat(300_000),
    'en/below.md': [
      `${'> '.repeat(250)}a`,
      `${'- '.repeat(250)}a`,
      `${'*a '.repeat(250)}${'a* '.repeat(250)}`,
      `${'<div>'.repeat(250)}${'</div>'.repeat(250)}`,
      `\`\`\`\n${'>[*<b>'.repeat(3000)}\n\`\`\``,
      'snake_case '.repeat(3000),
      '[a](//b) <br> '.repeat(500)
    ].join('\n\n')
  })
  const {status, problems} = await site.spawn(['build'], {NODE_OPTIONS: '--max-old-space-size=1024'})
  expectProblems(problems, [
    ...Object.entries(refused).map(([name, [, line, message]]): [string, string] => [`en/${name}.md:${line}`, message]),
    ['en/yaml.md:3', 'YAML values nest'],
    ['en/.settings.yaml:3', 'YAML values nest'],
    ['en/.lang.yaml:1', 'more than 1000000 characters']
  ])
  expect(status).toBe(1)
})

test('the config sets the limit of size', async () => {
  const site = new TestSite({'en/index.md': 'Word '.repeat(100), 'config.php': php("['maxPageSize' => 499]")})
  expectProblems((await site.run(['build'])).problems, [['en/index.md:1', 'has 500 bytes']])
  site.write({'config.php': php("['maxPageSize' => 500]")})
  await site.build()
})

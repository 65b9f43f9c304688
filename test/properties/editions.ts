// Pages made of parts, variables and conditions, each with the same text written out. A word that is to show is `w1w`,
// and one under a false condition is `hid2den`.
import fc from 'fast-check'

export const variables = {ed: 'cloud', beta: true, off: false, v: 'value'}

/** The config, with tags that are written in Markdown. */
export const projectFiles = {
  'docara.config.mjs': `export default {reuse: true, variables: ${JSON.stringify(variables)}, tags: ['./_tags']}`,
  '_tags/shown.md': '!if on=yes\n!body\n!endif',
  '_tags/gone.md': '!if off\n!body\n!endif',
  '_tags/boxed.md': '---\nhtmlTag: aside\n---\n!body',
  '_tags/word.md': '---\ntitleAttr: text\n---\n!var[text]'
}

/** Lines as the author has them, and written out. */
type Both = [source: string[], written: string[]]

const labels = ['d', 'E e', '`f()`', '**b**', '^a', '^b']
const trueTests = ['beta', 'ed=cloud', 'not off', 'ed=cloud,team not ed=team', 'off or beta']
const falseTests = ['off', 'ed=team', 'not beta', 'beta ed=team', 'off or ed=team']

/** Where `@` may be a condition that works. */
const blockPlaces = [
  '!callout tip @\n§\n!endcallout',
  '!callout title="@"\n§\n!endcallout',
  '!details @\n§\n!enddetails',
  '!card @ href=/c\n§\n!endcard',
  '!tabs id=t\n!tab @\n§\n!endtab\n!endtabs',
  '!figure @\n![§](/i.png)\n!endfigure',
  '!example data-a="@"\n§\n!endexample',
  '!video src=/v.mp4 @',
  '<div title="@">@</div>',
  '```js vars title="@"\n§\n```',
  '§ !badge[@] !kbd[@] <b title="@">§</b>'
]
/** Where it cannot, and gets a message. */
const deafPlaces = [
  '![@](/i.png)',
  '[§](/a "@")',
  '[§](</a @>)',
  '[z]: /z "@"\n\n[z]',
  '!folders\n- @\n!endfolders',
  '!rtags\n@\n!endrtags',
  '<!-- @ -->',
  '<script>a("@")</script>',
  '§ *§ !if ed=team HIDDEN* !endif',
  '§ !if ed=team HIDDEN\n§ !endif'
]

/** Makes one page. The numbers on `tape` are its choices, and the lower are the simpler, so that a failure shrinks. */
class Maker {
  files: Record<string, string> = {}
  #tape: number[]
  #count = 0
  #isHidden = false
  #undefined = [...labels]
  #usesDeafPlaces: boolean

  constructor(tape: number[], usesDeafPlaces: boolean) {
    this.#tape = tape.toReversed()
    this.#usesDeafPlaces = usesDeafPlaces
  }

  below = (count: number) => (this.#tape.pop() ?? 0) % count
  pick = <Value>(...values: Value[]) => values[this.below(values.length)]
  word = () => (this.#isHidden ? `hid${this.#count++}den` : `w${this.#count++}w`)
  some = <Value>(most: number, make: () => Value) => Array.from({length: 1 + this.below(most)}, make)

  hidden<Value>(make: () => Value) {
    const [before, lacking] = [this.#isHidden, [...this.#undefined]]
    this.#isHidden = true
    const result = make()
    this.#isHidden = before
    this.#undefined = lacking
    return result
  }

  plain(): [string, string] {
    const word = this.word()
    return this.pick<() => [string, string]>(
      () => [word, word],
      () => [`${word}!var[v]`, `${word}value`],
      () => [`${word} !if ed=cloud ${word} !endif`, `${word} ${word}`],
      () => [`!if ed=team ${this.hidden(this.word)} !else ${word} !endif`, word]
    )()
  }

  phrase(depth: number): [string, string] {
    const word = this.word()
    const same = (text: string): [string, string] => [text, text]
    const around = (source: string, written = source) => {
      const inner = depth > 0 ? this.phrase(depth - 1) : same(word)
      return [source.replace('@', inner[0]), written.replace('@', inner[1])] as [string, string]
    }
    return this.pick(
      () => same(word),
      () => this.plain(),
      () => [`${word} !word[${word}]`, `${word} ${word}`],
      () => same(this.pick(`[${word}][d]`, '[d]', '[e  E][]', '[`f()`]', '[**b**]', `![${word}][d]`, '\\[d]')),
      () => same(this.pick(`${word}[^a][^b]`, `${word}[^b]`, `[${word}][d]: ${word}`, `[arr[0] ${word}][d]`)),
      () => same(this.pick(`[a [d] ${word}](/u)`, `[see www.${word}.com][d]`, `\`[d] ${word}\``, `${word} \\| x`)),
      () => [`[${word} !var[v]](/!var[v])`, `[${word} value](/value)`],
      () => [`[${word} !var[v]][d]`, `[${word} value][d]`],
      () => around(`${word} !if ed=cloud ${word} @ ${word} !endif`, `${word} ${word} @ ${word}`),
      () => {
        const [source, written] = this.pick(same('\\[d]'), same('[d]'), same(word))
        return [`${word} !if ed=team ${this.hidden(this.word)} [d] !else ${source} !endif`, `${word} ${written}`]
      },
      () => {
        const [source, written] = around(`${word} @`)
        // A file of its own has no table around it.
        return source.includes('\\|') ? same(word) : [`${word} !include[${this.file([source])}]`, `${word} ${written}`]
      }
    )() as [string, string]
  }

  line(): [string, string] {
    const phrases = [this.plain(), ...this.some(2, () => this.phrase(1))]
    return [0, 1].map(
      (side) => `${this.word().replace(/\d+/, '')} ${phrases.map((one) => one[side]).join(' ')}`
    ) as never
  }

  file(lines: string[]) {
    const name = `p${this.#count++}.md`
    this.files[name] = `${lines.join('\n')}\n`
    return name
  }

  /** Siblings, some of them in a part or under a condition. `gap` stands between them. */
  run(make: (depth: number) => Both, gap: string[], depth: number): Both {
    const runs = this.some(3, (): Both => {
      if (depth === 0) return make(0)
      const inner = () => this.run(make, gap, depth - 1)
      const hidden = () => this.hidden(inner)[0]
      const wrap = (change: (lines: string[]) => string[]): Both => {
        const [source, written] = inner()
        return [change(source), written]
      }
      return this.pick(
        () => make(depth - 1),
        () => make(depth - 1),
        () => wrap((lines) => [`!if ${this.pick(...trueTests)}`, ...lines, '!endif']),
        () => wrap((lines) => [`!include ${this.file(lines)}`]),
        () =>
          wrap((lines) => ['!if off', ...hidden(), '!elseif beta', ...lines, '!elseif beta', ...hidden(), '!endif']),
        () => wrap((lines) => ['!gone', ...hidden(), '!endgone', ...gap, '!shown on=yes', ...lines, '!endshown']),
        () =>
          wrap((lines) => [
            `!include ${this.file([this.hidden(this.word), '', '<!-- #region r -->', ...lines, '<!-- #endregion -->'])}#r`
          ]),
        () => wrap((lines) => [`!include ${this.file(['---', 'a: b', '---', '', ...lines])}`]),
        () => wrap((lines) => [`!if ${this.pick(...trueTests)}`, ...lines, '!else', ...hidden(), '!endif']),
        () => wrap((lines) => [`!if ${this.pick(...falseTests)}`, ...hidden(), '!else', ...lines, '!endif']),
        () => wrap((lines) => [`!if ${this.pick(...falseTests)}`, ...hidden(), '!endif', ...gap, ...lines])
      )()
    })
    return join(runs, gap)
  }

  list(depth: number): Both {
    const bullet = this.pick('- ', '1. ')
    const gap = this.pick([], [''])
    const item = (inner: number): Both => {
      const head = this.line().map((text) => [text]) as Both
      const parts = this.pick(
        () => [head],
        () => [head],
        () => (inner > 0 ? [head, this.list(inner - 1)] : [head]),
        () => (inner > 0 ? [head, [[''], ['']] as Both, this.blocks(inner - 1)] : [head])
      )()
      return prefixed(join(parts, []), bullet, ' '.repeat(bullet.length))
    }
    return this.run(item, gap, depth)
  }

  table(depth: number): Both {
    const row = (): Both =>
      this.line().map((text) => [`| ${text} | w |`.replace(' w |', ` ${this.word().replace(/\d+/, '')} |`)]) as Both
    const head = [`| ${this.word()} | b |`, '| --- | :-: |']
    return join([[head, head], this.run(row, [], depth)], [])
  }

  block(depth: number): Both {
    const one = (source: string, written = source): Both => [source.split('\n'), written.split('\n')]
    const inTag = (open: string, close: string) => join([one(open), this.blocks(depth), one(close)], [])
    const filled = (place: string, [source, written]: string[]) => {
      const text = place.replaceAll('§', this.word)
      return one(text.replaceAll('@', source), text.replaceAll('@', written))
    }
    return this.pick(
      () => one(...this.line()),
      () => join([one(...this.line()), one(...this.line())], []),
      () => prefixed(one(...this.line()), '### '),
      () => this.definition(),
      () => this.definition(),
      () => this.list(depth),
      () => this.table(depth),
      () =>
        filled(
          this.pick(...blockPlaces),
          this.plain().map((text) => `W ${text} x`)
        ),
      () => (depth > 0 ? prefixed(this.blocks(depth - 1), '> ') : one('***')),
      () => (depth > 0 ? inTag(`!callout note ${this.word().toUpperCase()}`, '!endcallout') : one('```\n[d]\n```')),
      () => (depth > 0 ? inTag('!boxed .a', '!endboxed') : one('***')),
      () => {
        const [source, written] = this.line()
        return one(`!include ${this.file([`# ${source}`])} shift=2`, `### ${written}`)
      },
      () => this.section(depth),
      () => {
        if (!this.#usesDeafPlaces) return one(this.word())
        const secret = this.hidden(this.word)
        return filled(this.pick(...deafPlaces).replace('HIDDEN', secret), [`a !if ed=team ${secret} !endif`, ''])
      }
    )()
  }

  /** Each label is defined once at most, where it shows. */
  definition(): Both {
    const [label] = this.#undefined.splice(this.below(labels.length), 1)
    const word = this.word()
    const text = label ? `[${label}]: ${label.startsWith('^') ? `${word} [d]` : `/${word}`}` : word
    return [[text], [text]]
  }

  /** The file defines nothing but what the section has. */
  section(depth: number): Both {
    const title = this.word()
    const [source, written] = depth > 0 ? this.blocks(depth - 1) : [[], []]
    const [before, after] = this.hidden(() => [this.word(), this.word()])
    const name = this.file([`# ${before}`, '', `## ${title}`, '', ...source, '', `## ${after}`])
    // Its own headings are all deeper, but for those of further sections, which stand in other files.
    return [[`!include ${name}#${title}`], [`## ${title}`, '', ...written]]
  }

  /** A rule keeps two lists apart, which would join where a tag stood even with other bullets. */
  blocks(depth: number): Both {
    const block = (inner: number): Both => join([this.block(inner), [['___'], ['___']]], [''])
    return this.run(block, [''], depth)
  }
}

function join(parts: Both[], gap: string[]): Both {
  return [0, 1].map((side) => parts.flatMap((part, index) => [...(index ? gap : []), ...part[side]])) as Both
}

function prefixed(both: Both, first: string, later = first): Both {
  return both.map((lines) => lines.map((line, index) => ((index ? later : first) + line).trimEnd())) as Both
}

/** `files` has the parts, and the page as `page.md`. */
export function editions({usesDeafPlaces = false} = {}) {
  return fc.array(fc.nat(9239), {maxLength: 300, size: 'max'}).map((tape) => {
    const maker = new Maker(tape, usesDeafPlaces)
    const [source, written] = maker.blocks(3).map((lines) => `${lines.join('\n')}\n`)
    return {files: {...maker.files, 'page.md': source}, written}
  })
}

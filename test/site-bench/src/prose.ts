// Seeded Markdown for the benchmark. No two pages or code blocks are alike, so no cache helps a cold build.
export type Language = 'en' | 'ru'

const syllables: Record<Language, string[]> = {
  en: 'ba con de fil gra in lay ment nor out pre ro ser tion un ver'.split(' '),
  ru: 'ба вер го да за ка ли мен но пе ра сто ти фор цу ние'.split(' ')
}
const vocabularySize = 4000

export class Prose {
  #state: number
  readonly #language: Language

  constructor(language: Language, seed: number) {
    this.#language = language
    this.#state = Math.imul(seed + 1, 2654435761) >>> 0
  }

  /** A number in [0, 1), from a linear congruential generator. */
  #random(): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0
    return this.#state / 2 ** 32
  }

  below(limit: number): number {
    return Math.floor(this.#random() * limit)
  }

  /** Frequent words are short and rare ones long, as in real text. */
  word(language = this.#language): string {
    const rank = Math.floor(vocabularySize ** this.#random()) + 15
    return [...rank.toString(16)].map((digit) => syllables[language][Number.parseInt(digit, 16)]).join('')
  }

  words(count: number): string {
    return Array.from({length: count}, () => this.word()).join(' ')
  }

  title(): string {
    return this.words(3).replace(/^./, (letter) => letter.toUpperCase())
  }

  paragraph(): string {
    return `${this.title()} ${this.words(9)} **${this.words(2)}** ${this.words(6)} \`${this.word('en')}\` ${this.words(8)}.`
  }

  list(): string {
    return Array.from({length: 3}, () => `- ${this.words(5)}`).join('\n')
  }

  table(): string {
    const row = (): string => `| \`${this.word('en')}\` | ${this.word()} | ${this.words(3)} |`
    return [row(), '| --- | --- | --- |', row(), row(), row(), row()].join('\n')
  }

  code(): string {
    const [a, b, c] = [this.word('en'), this.word('en'), this.word('en')]
    const n = this.below(10_000)
    const samples = [
      `html\n<div class="${a} ${b}-${n}">\n  <a href="/${c}">${this.words(2)}</a>\n  <p>${this.words(3)}</p>\n</div>`,
      `css\n.${a}-${b} {\n  display: flex;\n  margin: ${n}px auto;\n  color: var(--${c});\n}`,
      `js\nimport {${a}} from './${b}.js'\n\nexport function ${c}(value) {\n  return ${a}(value, ${n})\n}`,
      `php\n<?php\nreturn [\n    '${a}' => ${n},\n    '${b}' => fn ($page) => $page->${c},\n];`,
      `bash\nnpm install ${a}\ncd ${b}\nnpm run ${c} -- --port ${n}`
    ]
    return `\`\`\`${samples[this.below(samples.length)]}\n\`\`\``
  }
}

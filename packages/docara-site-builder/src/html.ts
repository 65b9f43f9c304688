const entities: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;'}
const special = /[&<>"']/

/** Markup that a template prints as it is. */
export class Html {
  readonly #markup: string

  constructor(markup: string) {
    this.#markup = markup
  }

  isEmpty(): boolean {
    return this.#markup.trim() === ''
  }

  toString(): string {
    return this.#markup
  }
}

/** A value as HTML. As in Blade, `null`, `undefined` and `false` print nothing. */
export function toHtml(value: unknown): string {
  if (value === null || value === undefined || value === false) return ''
  const text = String(value)
  if (value instanceof Html || !special.test(text)) return text
  return text.replace(/[&<>"']/g, (character) => entities[character] ?? character)
}

/** Builds markup from a template literal, escaping what is put into it. A list is printed item by item. */
export function html(parts: TemplateStringsArray, ...values: unknown[]): Html {
  return new Html(parts.map((part, index) => part + [values[index]].flat().map(toHtml).join('')).join(''))
}

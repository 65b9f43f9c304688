import {Html, toHtml} from '../html.js'

type Values = Record<string, unknown>

/** The names in strings, lists, and objects whose keys count when their values are true. */
export function namesOf(value: unknown): string[] {
  if (!value || typeof value !== 'object') return value ? [String(value)] : []
  return Array.isArray(value) ? value.flatMap(namesOf) : Object.entries(value).flatMap(([name, on]) => (on ? name : []))
}

export function classNames(value: unknown): string {
  return namesOf(value).join(' ')
}

function format([name, value]: [string, unknown]): string | [] {
  if (value === true) return toHtml(name)
  return value === false || value === null || value === undefined ? [] : `${toHtml(name)}="${toHtml(String(value))}"`
}

/** A component's `attributes`, which print as HTML attributes. */
export class Attributes extends Html {
  readonly #values: Values

  constructor(values: Values) {
    super('')
    this.#values = values
  }

  all(): Values {
    return this.#values
  }

  get(name: string, fallback?: unknown): unknown {
    return this.#values[name] ?? fallback
  }

  has(name: string): boolean {
    return Object.hasOwn(this.#values, name)
  }

  filter(test: (name: string) => boolean): Attributes {
    return new Attributes(Object.fromEntries(Object.entries(this.#values).filter(([name]) => test(name))))
  }

  /** Adds defaults. Their classes join the caller's. */
  merge(defaults: Values): Attributes {
    const classes = classNames([defaults.class, this.#values.class])
    return new Attributes({...defaults, ...this.#values, class: classes || undefined})
  }

  override toString(): string {
    return Object.entries(this.#values).flatMap(format).join(' ')
  }
}

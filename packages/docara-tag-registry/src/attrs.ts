/** Attributes by name. `class` is one string. */
export type Attrs = Record<string, string>

/** Merges left to right: classes join, in order and once each; for any other key the last one wins. */
export function mergeAttrs(...sets: Array<Readonly<Partial<Attrs>> | null | undefined>): Attrs {
  const entries: Array<[string, string | undefined]> = []
  for (const set of sets) for (const entry of Object.entries(set ?? {})) entries.push(entry)
  return fromEntries(entries)
}

/** Appends the white-space separated `classes` to a node's, keeping their order and dropping repeats. */
export function addClass({attrs}: {attrs: object}, classes: string): void {
  const merged = classList(`${'class' in attrs ? (attrs.class ?? '') : ''} ${classes}`)
  if (merged.length > 0) Object.assign(attrs, {class: merged.join(' ')})
}

export function classList(value: string | undefined): string[] {
  return [...new Set(value?.match(/\S+/g))]
}

/** Whether an author who gives a boolean attribute this value means to turn it off. */
export function meansOff(value: string | undefined): boolean {
  return /^(?:false|no|off|0)$/i.test(value ?? '')
}

export function fromEntries(entries: Array<[string, string | undefined]>): Attrs {
  const attrs: Attrs = {}
  for (const [key, value] of entries) {
    if (value === undefined) continue
    if (key === 'class') attrs.class = `${attrs.class ?? ''} ${value}`
    // Assigning would swallow this key.
    else if (key === '__proto__') Object.defineProperty(attrs, key, {value, ...likeAssigned})
    else attrs[key] = value
  }

  if (attrs.class === undefined) return attrs
  attrs.class = classList(attrs.class).join(' ')
  if (!attrs.class) delete attrs.class
  return attrs
}

const likeAssigned = {enumerable: true, writable: true, configurable: true}

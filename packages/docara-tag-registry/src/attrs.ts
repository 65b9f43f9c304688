/** Attributes by name. `class` is one string. */
export type Attrs = Record<string, string>

/** Merges left to right: classes join, in order and once each; for any other key the last one wins. */
export function mergeAttrs(...sets: Array<Readonly<Partial<Attrs>> | null | undefined>): Attrs {
  return fromEntries(sets.flatMap((set) => Object.entries(set ?? {})))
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

// A map, since assigning to an object would swallow the key `__proto__`.
export function fromEntries(entries: Array<[string, string | undefined]>): Attrs {
  const attrs = new Map<string, string>()
  for (const [key, value] of entries) {
    if (value !== undefined) attrs.set(key, key === 'class' ? `${attrs.get(key) ?? ''} ${value}` : value)
  }

  const classes = classList(attrs.get('class'))
  if (classes.length > 0) attrs.set('class', classes.join(' '))
  else attrs.delete('class')
  return Object.fromEntries(attrs)
}

import type {Place} from './types.js'

/** A fault whose place is known. */
export class Fault extends Error {
  readonly place: Place
  /** Only a load that can wait would get past it. */
  readonly needsAsync: boolean

  constructor(place: Place, reason: string, {cause, needsAsync = false}: {cause?: unknown; needsAsync?: boolean} = {}) {
    super(reason, {cause})
    this.place = place
    this.needsAsync = needsAsync
  }
}

export function messageOf(error: unknown): string {
  return String(Object(error).message ?? error)
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(offset, 0)).split('\n').length
}

/** What `action` gives, or nothing if it throws. */
export function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

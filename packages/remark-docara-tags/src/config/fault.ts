import type {Place} from '../core/loaded-config.js'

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

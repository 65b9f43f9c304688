import type {TagSpec} from 'docara-tag-registry'
import type {Token} from 'micromark-util-types'
import type {LooseMarker, OpenMarker} from '../tokens.js'

export interface Opener {
  /** Has the type `data` once it is given up. */
  token: Token
  marker: OpenMarker
  /** How deep the tags that have closed inside it nest. */
  height: number
  refused: LooseMarker[]
}

/** The open markers of one line that wait for their close marker. */
export class Openers {
  readonly #all: Opener[] = []
  readonly #bySpec = new Map<TagSpec, Opener[]>()

  add(token: Token, marker: OpenMarker): void {
    const opener: Opener = {token, marker, height: 0, refused: []}
    const sameType = this.#bySpec.get(marker.spec) ?? []
    sameType.push(opener)
    this.#bySpec.set(marker.spec, sameType)
    this.#all.push(opener)
  }

  innermost(spec: TagSpec): Opener | undefined {
    const sameType = this.#bySpec.get(spec)
    while (sameType?.at(-1)?.token.type === 'data') sameType.pop()
    return sameType?.at(-1)
  }

  /** Takes the `innermost` opener of a tag off the stack. Those inside it were never closed and become text. */
  close(opener: Opener): void {
    for (let inner = this.#all.pop(); inner && inner !== opener; inner = this.#all.pop()) {
      inner.token.type = 'data'
      opener.height = Math.max(opener.height, inner.height)
    }
    this.#bySpec.get(opener.marker.spec)?.pop()

    const outer = this.#all.at(-1)
    if (outer) outer.height = Math.max(outer.height, opener.height + 1)
  }
}

// A tag that is written in Markdown. The config reads its file, and reuse puts that text in the tag's place.
import type {Attrs, TagSpec} from 'docara-tag-registry'
import {writtenInFile} from 'docara-tag-registry/internal'
import type {RootContent} from 'mdast'

export interface TagFile {
  path: string
  /** With blank lines in place of its front matter. */
  text: string
  /** For each attribute that it declares, the value where the author gives none. */
  defaults: Attrs
  /** The attributes that its text reads, which are no attributes of its wrapper. */
  consumed: readonly string[]
  /** The keys of `baseAttrs` whose values hold a `!var`. */
  filledAttrs: string[]
  /** The attributes that a bare word sets to `true`. */
  flags: string[]
  /** How often it has `!body`. */
  bodies: number
  hasWrapper: boolean
}

/** One use of such a tag, with the values of its attributes. */
export interface TagFileUse {
  readonly file: TagFile
  readonly variables: Attrs
  takeBody(): RootContent[]
}

export function withTagFile<Hook extends object>(expand: Hook, file: TagFile): Hook {
  return Object.assign(expand, {[writtenInFile]: file})
}

export function tagFileOf(spec: Pick<TagSpec, 'expand'> | undefined): TagFile | undefined {
  return spec?.expand && Reflect.get(spec.expand, writtenInFile)
}

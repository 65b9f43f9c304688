import type {Attrs} from './attrs.js'
import {fieldDefaults} from './spec.js'
import type {TagFields} from './tag.js'

// Declared apart from the class, so that a subclass may use a field, a getter or a method.
export interface BaseTag<Attributes = Attrs> extends TagFields<Attributes> {}

/** The base of a tag that is written as a class. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged member is optional
// biome-ignore lint/correctness/noUnusedVariables: the merged interface uses it
export abstract class BaseTag<Attributes = Attrs> {
  /** The name in `!type`. */
  abstract readonly type: string

  static {
    Object.assign(BaseTag.prototype, fieldDefaults)
  }
}

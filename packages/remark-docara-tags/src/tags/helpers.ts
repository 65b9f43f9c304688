import type {Element} from 'hast'
import {type Child, h} from 'hastscript'
import {type Attrs, type StandardSchema, toProperties} from '../index.js'

/** An element that carries the author's remaining attributes. */
export function element(name: string, attrs: object, ...children: Child[]): Element {
  return {...h(name, {}, ...children), properties: toProperties(attrs)}
}

/** Loose words as the value of `key`, so that `!figure A map` is `!figure caption="A map"` and no word is lost. */
export function withWords(attrs: Attrs, key: string, words: string[]): Attrs {
  return words.length > 0 ? {...attrs, [key]: [attrs[key] ?? [], words].flat().join(' ')} : attrs
}

/** A Standard Schema that checks one attribute. In a project of your own, zod or valibot says this in a line. */
export function requireAttr(key: string, accepts: (value: string) => boolean, expected: string): StandardSchema<Attrs> {
  return {
    '~standard': {
      version: 1,
      vendor: 'remark-docara-tags',
      validate(input) {
        const attrs = input as Attrs
        return accepts(attrs[key] ?? '') ? {value: attrs} : {issues: [{path: [key], message: `expected ${expected}`}]}
      }
    }
  }
}

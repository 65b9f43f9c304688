// The values that a variable may have.
import type {Page} from 'docara-tag-registry'
import {escapeRegex, lineAt} from 'docara-tag-registry/internal'
import {isSlipOf, nearestName} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Values} from '../core/loaded-config.js'
import {addMessage} from '../core/messages.js'
import {findFrontMatter} from '../files/front-matter.js'
import {lookUp, toText} from './variables.js'

/** Warns of each of `given` that the variable may not have. */
export function checkValues(
  values: Values,
  name: string,
  given: unknown[],
  file: VFile,
  place: Position | Position['start'] | undefined
): void {
  const allowed = Object.hasOwn(values, name) ? values[name]?.map(String) : undefined
  for (const text of allowed ? given.map(toText) : []) {
    if (!allowed || !text || allowed.includes(text) || text.includes('!var[')) continue
    const nearest = nearestName(
      text,
      allowed.filter((one) => isSlipOf(text, one))
    )
    const list = allowed.map((one) => `\`${one}\``).join(', ')
    const reason = `\`${text}\` is no value of \`${name}\`. Its values are ${list}${nearest ? `, and the nearest is \`${nearest}\`` : ''}`
    addMessage(
      file,
      Object.assign(createMessage('unknown-value', reason, place), {misspelt: nearest && [text, nearest]})
    )
  }
}

/** Checks all of `variables`. `placeOf` says where one is set. */
export function checkVariableValues(
  values: Values,
  variables: Page['variables'],
  file: VFile,
  placeOf: (name: string) => Position | Position['start'] | undefined
): void {
  for (const name of Object.keys(values))
    checkValues(values, name, [lookUp(variables, name)].flat(), file, placeOf(name))
}

/** The line of the front matter that sets a variable, or else the page's first. */
export function placeInFrontMatter(source: string, name: string): Position['start'] {
  const {text = '', start = 0} = findFrontMatter(source) ?? {}
  const index = text.search(new RegExp(`(?<![\\w-])${escapeRegex(name.replace(/.*\./, ''))}["']?\\s*[:=]`))
  return {line: index === -1 ? 1 : lineAt(source, start + index), column: 1}
}

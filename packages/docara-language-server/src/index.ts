import type {ParseOptions} from 'docara-tag-registry/internal'
import {toSettings} from 'docara-tag-registry/internal'
import {allTags} from 'remark-docara-tags/tags'
import {suggest} from './features/completion/suggest.js'
import type {Suggestion} from './features/completion/suggestion.js'
import {EditedPage} from './page/page.js'

export {type Suggestion, triggerCharacters} from './features/completion/suggestion.js'

/** The plugin's options, and how the list was opened. */
export interface CompleteOptions extends Omit<ParseOptions, 'tags'> {
  /**
   * A list of tags, or a registry.
   *
   * @default allTags
   */
  tags?: ParseOptions['tags'] | undefined
  /**
   * The character just typed, if the author did not ask for the list. It then stays empty in prose and in titles.
   *
   * @default undefined
   */
  trigger?: string | undefined
}

/** What can be written at `offset` in a page of Markdown, best first. The caller filters by what is typed. */
export function complete(text: string, offset: number, {trigger, ...options}: CompleteOptions = {}): Suggestion[] {
  if (!Number.isInteger(offset) || offset < 0 || offset > text.length) {
    throw new RangeError(`Invalid offset: expected a whole number from 0 to ${text.length}, got ${offset}`)
  }
  return suggest(new EditedPage(text, toSettings(options, allTags)), offset, trigger)
}

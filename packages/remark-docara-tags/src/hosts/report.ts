// Prints the plugin's messages, which most hosts drop.
import {relative, resolve} from 'node:path'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {detailsOf} from '../config/details.js'
import {isOwnMessage, showsMessagesItself} from '../core/messages.js'
import {lineMapper, pathOf} from '../files/stored-page.js'
import {configUsedBy} from '../project/page-config.js'
import {warningsOf} from '../project/project.js'

/** A message, ready to print. */
export interface Notice {
  /** The file, line and column. */
  place: string
  level: 'warning' | 'info'
  text: string
}

export function formatNotice({place, level, text}: Notice): string {
  return `${place}: ${level}: ${text}`
}

/** The warnings of the config that a page used. */
export function configNotices(page: VFile): Notice[] {
  return warningsOf(configUsedBy(page)).map(({file = '', line = 1, reason, ruleId}) => ({
    place: `${relative('.', file)}:${line}`,
    level: 'warning',
    text: `${reason} [${ruleId}]`
  }))
}

export function pageNotices(page: VFile): Notice[] {
  const messages = page.messages.filter((message) => isOwnMessage(message) && !message.fatal)
  if (messages.length === 0 || showsMessagesItself(page)) return []
  const placeOf = locator(page)
  return messages.map((message) => ({
    place: placeOf(message),
    level: message.fatal === false ? 'warning' : 'info',
    text: `${message.reason} [${message.ruleId}]`
  }))
}

/** Prints each message once for each text of its page, however often that is compiled. */
export class Reporter {
  readonly #print: (notice: Notice) => void
  /** By the path of a page or a config. */
  readonly #printed = new Map<string, {version: string; lines: Set<string>}>()

  constructor(print: (notice: Notice) => void = (notice) => console.warn(formatNotice(notice))) {
    this.#print = print
  }

  report(page: VFile): void {
    const {file = '', hash} = configUsedBy(page)
    this.#printNew(file, hash, configNotices(page))
    this.#printNew(pathOf(page), String(page), pageNotices(page))
  }

  #printNew(path: string, version: string, notices: Notice[]): void {
    if (this.#printed.get(path)?.version !== version) this.#printed.delete(path)
    for (const notice of notices) {
      const {lines} = this.#printed.get(path) ?? {lines: new Set<string>()}
      if (!lines.has(formatNotice(notice))) this.#print(notice)
      this.#printed.set(path, {version, lines: lines.add(formatNotice(notice))})
    }
  }
}

/** Puts the file and the true line in the text of a fatal message, and those of the project's code in its stack. */
export function located(error: unknown, page: VFile | null | undefined): unknown {
  if (page) detailsOf(configUsedBy(page)).restoreStack(error)
  if (page && isOwnMessage(error) && !showsMessagesItself(page)) {
    error.message = `${locator(page)(error)}: ${error.reason} [${error.ruleId}]`
  }
  return error
}

function locator(page: VFile): (message: VFileMessage) => string {
  const name = page.path ? relative('.', pathOf(page)) : '<text>'
  const trueLine = lineMapper(page)
  return ({file, line = 1, column = 1}) => {
    const isOfPart = file && resolve(page.cwd, file) !== pathOf(page)
    return isOfPart ? `${relative('.', file)}:${line}:${column}` : `${name}:${trueLine(line)}:${column}`
  }
}

// Prints the plugin's messages, which most hosts drop.
import {relative} from 'node:path'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {isOwnMessage} from '../messages.js'
import type {PageConfig} from './page-config.js'
import type {Memory} from './auto/memory.js'
import {lineMapper, pathOf, readText, storedText} from './page-text.js'

const located = new WeakSet<VFileMessage>()

/** Runs a step on a page. Prints the messages that it adds, and puts the file and line in what it throws. */
export function reporting<Result>(file: VFile, memory: Memory | undefined, step: () => Result): Result {
  // remark-cli and the editors built on its engine show a file's messages themselves.
  if ((file.data as {unifiedEngineGiven?: boolean}).unifiedEngineGiven) return step()

  const before = file.messages.length
  try {
    return step()
  } catch (error) {
    if (isOwnMessage(error) && !located.has(error)) {
      located.add(error)
      error.message = `${locator(file, storedText(file))(error)}: ${error.reason} [${error.ruleId}]`
    }
    throw error
  } finally {
    const added = file.messages.slice(before).filter((message) => isOwnMessage(message) && !message.fatal)
    if (memory && added.length > 0) print(added, file, memory)
  }
}

export function printConfigWarnings({warnings}: PageConfig, memory: Memory): void {
  for (const {file = '', line = 1, reason, ruleId} of warnings) {
    // `[mine, ...allTags]` repeats a type on purpose.
    if (ruleId === 'duplicate-tag') continue
    const warning = `${relative('.', file)}:${line}: warning: ${reason} [${ruleId}]`
    if (memory.isNew(file, readText(file) ?? '', warning)) console.warn(warning)
  }
}

function print(messages: VFileMessage[], file: VFile, memory: Memory): void {
  const text = storedText(file)
  const locate = locator(file, text)
  for (const message of messages) {
    const level = message.fatal === false ? 'warning' : 'info'
    const warning = `${locate(message)}: ${level}: ${message.reason} [${message.ruleId}]`
    if (memory.isNew(pathOf(file), text, warning)) console.warn(warning)
  }
}

function locator(file: VFile, stored: string): (message: VFileMessage) => string {
  const name = file.path ? relative('.', pathOf(file)) : '<text>'
  const trueLine = lineMapper(String(file), stored)
  return ({line = 1, column = 1}) => `${name}:${trueLine(line)}:${column}`
}

import type {TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage, type RuleId} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {pageStateOf} from './page-state.js'

export function isOwnMessage(error: unknown): error is VFileMessage {
  return Object(error).source === 'remark-docara-tags'
}

/** Puts a finished message on a file, as `file.message` does with a new one. */
export function addMessage(file: VFile | null | undefined, message: VFileMessage): VFileMessage {
  if (file?.path && !message.file) {
    message.name = `${file.path}:${message.name}`
    message.file = file.path
  }
  if (file) pageStateOf(file).parts?.relocate(message)
  file?.messages.push(message)
  return message
}

/** Gives each message about a part that part's file and line. What was `thrown` need not be on the file. */
export function relocateMessages(file: VFile, thrown?: unknown): undefined {
  const {parts} = pageStateOf(file)
  if (parts) for (const message of [...file.messages, Object(thrown) as VFileMessage]) parts.relocate(message)
}

/** What a message has that is about a part, and has been given that part's file and line. */
export interface InPart {
  /** Its reason, without the words that say how the part came into the page. */
  reasonInPart?: string
}

/** What a message of reuse knows beside its text. */
export interface Facts {
  /** The variable that has no value. */
  unknownVariable?: string
  /** Whether that is the name of another with a slip of the hand. */
  isSlip?: boolean
  isCircle?: boolean
  /** A word of the marker, with the nearest one that exists. An error has this as the message's `cause`. */
  misspelt?: [written: string, nearest: string] | undefined
}

export function misspelling(reason: string, written: string, nearest: string | undefined): Error {
  return Object.assign(new Error(reason), {misspelt: nearest ? [written, nearest] : undefined} satisfies Facts)
}

export function unexpanded(ruleId: RuleId, {name, position}: TagNode): VFileMessage {
  return createMessage(
    ruleId,
    `\`!${name}\` was not expanded. Give remark-docara-tags the option \`expand: true\``,
    position
  )
}

/** As remark-cli does, and the editors that are built on its engine. */
export function showsMessagesItself({data}: VFile): boolean {
  return Boolean((data as {unifiedEngineGiven?: boolean}).unifiedEngineGiven)
}

import type {TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage, type RuleId} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'

export function isOwnMessage(error: unknown): error is VFileMessage {
  return error instanceof VFileMessage && error.source === 'remark-docara-tags'
}

/** Puts a finished message on a file, as `file.message` does with a new one. */
export function addMessage(file: VFile | null | undefined, message: VFileMessage): VFileMessage {
  if (file?.path && !message.file) {
    message.name = `${file.path}:${message.name}`
    message.file = file.path
  }
  file?.messages.push(message)
  return message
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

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

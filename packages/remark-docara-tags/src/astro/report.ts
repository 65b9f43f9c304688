import type {Handler} from 'mdast-util-to-hast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {isOwnMessage} from '../messages.js'
import {nodeModule} from './host.js'

/** A remark plugin that prints the warnings, as Astro prints none. */
export function remarkReport(this: Processor, {warn}: {warn(message: string): void}): Transformer {
  const {parser} = this
  if (parser) this.parser = (document, file) => locateErrors(file, () => parser(document, file))

  return (_, file): undefined => {
    const warnings = file.messages.filter(isOwnMessage)
    const skipped = warnings.length > 0 ? skippedLines(file) : 0
    for (const warning of warnings) warn(describe(warning, file, skipped))
  }
}

export function withLocatedErrors(handler: Handler): Handler {
  return (state, node, parent) => locateErrors(state.options.file, () => handler(state, node, parent))
}

function locateErrors<Result>(file: VFile | null | undefined, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (!file || !isOwnMessage(error)) throw error
    error.message = describe(error, file, skippedLines(file))
    throw error
  }
}

function describe({line = 1, column = 1, reason, ruleId}: VFileMessage, file: VFile, skipped: number): string {
  const path = file.path?.startsWith(`${file.cwd}/`) ? file.path.slice(file.cwd.length + 1) : file.path
  return `${path}:${line + skipped}:${column}: ${reason} [${ruleId}]`
}

/** Astro parses a `.md` page without its front matter, so lines count from the body. */
function skippedLines(file: VFile): number {
  try {
    const source = nodeModule('fs')?.readFileSync(file.path, 'utf8') ?? ''
    const start = source.lastIndexOf(String(file))
    return start > 0 ? source.slice(0, start).split('\n').length - 1 : 0
  } catch {
    // A loader may render text that is in no file.
    return 0
  }
}

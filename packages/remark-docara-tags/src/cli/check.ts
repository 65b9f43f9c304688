// `docara-tags check`. It holds one page at a time, and keeps only its messages.
import {attempt} from '../core/attempt.js'
import {realPath} from '../files/paths.js'
import {readText} from '../files/stored-page.js'
import {withoutUnknownVariables} from '../project/check-page.js'
import {FileChecker} from './check-file.js'
import {type FoundPage, findPages} from './find-pages.js'
import {Findings, type Message, messageFrom} from './findings.js'
import {formats} from './formats.js'
import {hasPartName} from './parts.js'
import {matterOf} from './plain-page.js'
import {readPage} from './processors.js'
import {WrongCall} from './usage.js'

export interface CheckOptions {
  format?: string | undefined
  strict?: boolean | undefined
  variables: Record<string, string>
}

/** What the files of one run have given so far. */
interface Run {
  checker: FileChecker
  /** Only for the files that have any. */
  messages: Map<FoundPage, Message[]>
  /** The real paths of the files that another has included. */
  parts: Set<string>
  /** The roots of reuse. */
  roots: Set<string>
}

/** Gives the exit status. */
export async function check(paths: string[], {format = 'text', strict, variables}: CheckOptions): Promise<number> {
  const write = formats.get(format)
  if (!write) throw new WrongCall(`\`--format\` takes ${[...formats.keys()].join(', ')}, not \`${format}\``)
  const pages = findPages(paths.length > 0 ? paths : ['.'])
  if (pages.length === 0) throw new WrongCall(`There is no .md or .mdx file in ${paths.join(', ') || 'this folder'}`)

  const findings = new Findings()
  const run: Run = {
    checker: new FileChecker(variables, findings),
    messages: new Map(),
    parts: new Set(),
    roots: new Set()
  }
  const showProgress = progressOf(pages.length)
  for (const [index, page] of pages.entries()) {
    const messages = await messagesOf(page.path, run)
    if (messages.length > 0) run.messages.set(page, messages)
    showProgress(index + 1)
  }
  await checkThroughOtherPages(pages, run)

  // What a page says of a part comes first, as it names the place of the `!include`.
  const ofParts = [...run.messages].filter(([page]) => isPart(page, run))
  for (const [page] of ofParts) run.messages.delete(page)
  for (const [{path}, messages] of run.messages) for (const message of messages) findings.add(message, path)
  for (const [{path}, messages] of ofParts) {
    // By itself, a part lacks the variables of its pages, and the tag that it stands in.
    for (const message of withoutUnknownVariables(messages))
      if (message.ruleId !== 'misplaced-tag') findings.add(message, path)
  }
  console.log(write(findings, pages.length))
  return findings.count('error') + (strict ? findings.count('warning') : 0) > 0 ? 1 : 0
}

async function messagesOf(path: string, run: Run): Promise<Message[]> {
  try {
    const {messages, parts, root} = await run.checker.check(readPage(path))
    for (const part of new Set(parts)) if (part !== path) run.parts.add(realPath(part))
    if (root) run.roots.add(root)
    return messages.map((message) => messageFrom(message, path))
  } catch (error) {
    return [{...messageFrom(error, path), fatal: true}]
  }
}

/** An included file that has a title in its front matter is a page too. */
function isPart(page: FoundPage, {parts}: Run): boolean {
  if (!parts.has(realPath(page.path))) return false
  return hasPartName(page) || !attempt(() => matterOf(readPage(page.path), 'title'))
}

/** A call may name a part without its pages, as a hook before a commit does. What they say of it counts. */
async function checkThroughOtherPages(pages: FoundPage[], run: Run): Promise<void> {
  const mayBePart = ([{path}, messages]: [FoundPage, Message[]]): boolean =>
    !run.parts.has(realPath(path)) &&
    messages.some(({unknownVariable, ruleId}) => unknownVariable || ruleId === 'misplaced-tag')
  if (![...run.messages].some(mayBePart)) return
  const named = new Set(pages.map(({path}) => path))
  for (const other of attempt(() => findPages([...run.roots])) ?? []) {
    if (named.has(other.path) || !readText(other.path)?.includes('!include')) continue
    run.messages.set(
      other,
      (await messagesOf(other.path, run)).filter(({file}) => named.has(file))
    )
  }
}

/** Shows nothing in the first second, or where no one is watching. */
function progressOf(total: number): (done: number) => void {
  let due = performance.now() + 1000
  return (done) => {
    if (!process.stderr.isTTY || (done < total && performance.now() < due)) return
    due = performance.now() + 100
    process.stderr.write(`\r\x1b[K${done < total ? `Checking ${done} of ${total} files` : ''}`)
  }
}

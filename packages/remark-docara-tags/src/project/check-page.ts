// Finds what expanding and rendering a page would report, in any edition. The command and the editor both ask here.
import {isTag} from 'mdast-util-docara-tags/internal'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {type Facts, type InPart, relocateMessages} from '../core/messages.js'
import {nodesIn} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'
import {type Pending, then} from '../core/pending.js'
import {placeInFiles} from '../reuse/origins.js'
import {tagFileAt} from '../reuse/tag-files.js'
import {anyMarker} from '../reuse/unread-markers.js'
import {type Expanded, expandForgiving, renderForgiving, type Trial} from './forgiving.js'

export type CheckMessage = VFileMessage & InPart & Facts

export interface PageCheck {
  messages: CheckMessage[]
  /** The files that were read or looked for in vain. */
  reads: string[]
  /** The files that came in as parts. */
  parts: string[]
}

const placeOf = ({file, line, column}: Pick<VFileMessage, 'file' | 'line' | 'column'>): string =>
  `${file}:${line}:${column}`
const keyOf = (message: CheckMessage): string => `${placeOf(message)} ${message.reasonInPart ?? message.reason}`

/** The page is built as it is today. If it has conditions, it is built once more with all of their sides. */
export function checkPage(trial: Trial): Pending<PageCheck> {
  const {defaults = {}} = tagFileAt(trial.file.path, trial.settings.tags) ?? {}
  // The file of a tag gets its attributes only where the tag is used.
  const told = ({file}: Expanded): CheckMessage[] =>
    withoutUnknownVariables(file.messages as CheckMessage[], (name) => name in defaults)
  return then(build(trial), (today) => {
    if (!today.hasConditions) return resultOf([today], told(today))
    const file = new VFile({cwd: trial.file.cwd, history: trial.file.history, value: trial.source})
    return then(build({...trial, file, isEveryEdition: true}), (all) =>
      resultOf([today, all], [...told(today), ...ofOtherEditions(all, today)])
    )
  })
}

function build(trial: Trial): Pending<Expanded> {
  const {tree, file, source, settings, reuse} = trial
  const mayExpand =
    (reuse && (reuse.values || anyMarker.test(source))) ||
    nodesIn(tree).some((node) => isTag(node) && settings.tags.get(node.name)?.expand)
  return then(mayExpand ? expandForgiving(trial) : {tree, file, origins: [], hasConditions: false}, (expanded) => {
    renderForgiving(expanded.tree, settings, file)
    relocateMessages(file)
    return expanded
  })
}

function resultOf(builds: Expanded[], messages: CheckMessage[]): PageCheck {
  return {
    messages,
    reads: builds.flatMap(({file}) => [...pageStateOf(file).reads.keys()]),
    parts: builds.flatMap(({origins}) => origins.flatMap(({from, path}) => (from && path) || []))
  }
}

/** The messages about what today's edition leaves out. Another edition has other variables, and may have other files. */
function ofOtherEditions(all: Expanded, today: Expanded): CheckMessage[] {
  const told = new Set(today.file.messages.map(keyOf))
  const messages: CheckMessage[] = all.file.messages.filter((message) => !told.has(keyOf(message)))
  // A tag that shows today has had the content of all editions at once, which it never will.
  const shown = new Set(
    nodesIn(today.tree)
      .filter(isTag)
      .map(({position}) => {
        const {line = 1, column} = position?.start ?? {}
        const inPart = placeInFiles(today.file, line)
        return placeOf({file: inPart?.path ?? today.file.path ?? '', line: inPart?.line ?? line, column})
      })
  )
  const doubts = messages.filter(({isSlip}) => isSlip).map((message) => Object.assign(message, {fatal: undefined}))
  const faults = withoutUnknownVariables(messages).filter(
    (message) => !shown.has(placeOf(message)) && !message.isCircle
  )
  for (const message of faults) if (message.ruleId === 'expand-error') message.fatal = false
  return [...faults.filter((message) => message.ruleId !== 'expand-error' || !hasVariable(message, all)), ...doubts]
}

/** A path with a variable names another file in another edition. */
function hasVariable({file, line = 1}: VFileMessage, {origins}: Expanded): boolean {
  const origin = origins.find(({path}) => path === file) ?? origins[0]
  return (
    origin?.source
      .split(/\r\n?|\n/, line)
      .at(-1)
      ?.includes('!var[') === true
  )
}

/** `messages` without those of unknown variables, and without what follows from them at the same place. */
export function withoutUnknownVariables<Message extends Facts & Pick<VFileMessage, 'file' | 'line' | 'column'>>(
  messages: Message[],
  applies: (name: string) => boolean = () => true
): Message[] {
  const places = new Set(
    messages.filter(({unknownVariable}) => unknownVariable !== undefined && applies(unknownVariable)).map(placeOf)
  )
  return messages.filter((message) => !places.has(placeOf(message)))
}

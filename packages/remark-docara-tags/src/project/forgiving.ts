// Expands and renders a page as a build does, but goes on after a tag that fails.
import type {Page, TagSpec} from 'docara-tag-registry'
import {isThenable, readsOwnMarker, type Settings, writtenInFile} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {isTag, type TagNode} from 'mdast-util-docara-tags/internal'
import {type Handler, toHast} from 'mdast-util-to-hast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import {expandTags} from '../core/expand.js'
import type {Expansion} from '../core/expansion-types.js'
import {addMessage, isOwnMessage} from '../core/messages.js'
import {nodesIn} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'
import {isPending, type Pending} from '../core/pending.js'
import {tagFileOf} from '../core/tag-file.js'
import {handleTag} from '../render/handlers.js'
import type {ReuseSettings} from '../reuse/options.js'
import {placedCopy} from '../reuse/parts.js'
import {PageReader} from '../reuse/reader.js'
import {reuseTags} from '../reuse/tags/all.js'
import {allBranches} from '../reuse/tags/condition.js'

export interface Trial extends Expansion {
  reuse: ReuseSettings | undefined
  /** Whether every side of each `!if` stays. */
  isEveryEdition?: boolean
  /** If not, a tag whose `expand` has to wait is left out. */
  mayWait?: boolean
}

export interface Expanded {
  tree: Root
  /** Has the messages, and knows what was read. */
  file: VFile
  /** The page, and each text that came into it. */
  origins: PageReader['origins']['all']
  hasConditions: boolean
}

/** Expands a copy of the tree. */
export function expandForgiving(trial: Trial): Pending<Expanded> {
  const {file, reuse, isEveryEdition, mayWait} = trial
  // Which host will read the front matter is not known here.
  pageStateOf(file).fillsFrontMatter = true
  const expanded: Expanded = {
    tree: placedCopy(trial.tree, trial.settings.tags),
    file,
    origins: [],
    hasConditions: false
  }
  const specs = trial.settings.tags
    .getSpecs()
    .map((spec) =>
      spec.expand ? {...spec, expand: Object.assign(forgiving(spec), {[writtenInFile]: tagFileOf(spec)})} : spec
    )
  const byType = new Map(specs.map((spec) => [spec.type, spec]))
  const settings: Settings = {...trial.settings, tags: {get: (type) => byType.get(type), getSpecs: () => specs}}
  const expansion = {...trial, tree: expanded.tree, settings}
  const reader = reuse && new PageReader(expansion, reuse)
  expanded.origins = reader?.origins.all ?? []
  try {
    const done = expandTags(expansion, reader && {tags: reuseTags, start: () => reader})
    return isPending(done) ? done.then(() => expanded, giveUp) : expanded
  } catch (error) {
    return giveUp(error)
  }

  function giveUp(error: unknown): Expanded {
    if (!isOwnMessage(error)) throw error
    if (!file.messages.includes(error)) addMessage(file, error)
    expanded.tree.children = []
    return expanded
  }

  function forgiving(spec: TagSpec): NonNullable<TagSpec['expand']> {
    const isCondition = spec.type === 'if' && spec[readsOwnMarker] === true
    return (node, page) => {
      expanded.hasConditions ||= isCondition
      try {
        const result = isCondition && isEveryEdition ? allBranches(node, page) : spec.expand?.(node, page)
        if (!isThenable(result)) return result
        const settled = Promise.resolve(result).catch((error) => (mayWait ? fail(node, page, error) : []))
        return mayWait ? settled : []
      } catch (error) {
        return fail(node, page, error)
      }
    }
  }
}

/** The body is still checked, unless it is that of a condition which cannot be read. */
function fail({name, position, children}: TagNode, {file}: Page, error: unknown): TagNode['children'] {
  addMessage(file, isOwnMessage(error) ? error : createMessage('expand-error', `\`!${name}\` failed`, position, error))
  return name === 'if' ? [] : children
}

/** Puts the messages of the tags' renderers on `file`. Each of them runs, even after one has thrown. */
export function renderForgiving(tree: Root, {tags}: Settings, file: VFile): void {
  const entered = new Set<unknown>()
  const handle: Handler = (state, node: TagNode) => {
    entered.add(node.position)
    // Its filter or schema has thrown, which is said already.
    if (node.position && node.data && !node.data.docaraTag) return state.all(node)
    try {
      return handleTag(state, node, tags)
    } catch (error) {
      if (!isOwnMessage(error)) throw error
      if (!file.messages.includes(error)) addMessage(file, error)
      const left = nodesIn(node, isTag).filter((inner) => isTag(inner) && !entered.has(inner.position))
      return state.all({...node, children: left} as TagNode)
    }
  }
  const children = nodesIn(tree, isTag).filter(isTag)
  if (children.length > 0)
    toHast({type: 'root', children}, {file, handlers: {customTag: handle, customTagInline: handle}})
}

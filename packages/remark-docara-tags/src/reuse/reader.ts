// Gives the tags of one page their files and variables, and makes what they bring in a part of that page.
import {dirname} from 'node:path'
import type {ExpandPage, Page} from 'docara-tag-registry'
import type {Root} from 'mdast'
import {isTag, misplacedWarning, type TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Expansion, Parsed, Reader, Reuse} from '../core/expansion-types.js'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {nodesIn} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'
import {pageAt} from '../core/tag-page.js'
import {pathOf} from '../files/stored-page.js'
import {followHeadings} from './anchors.js'
import {type FileRules, readFile, resolvePath} from './files.js'
import {fillNode, mayHoldVariables, mendAddresses, resolveConditionsIn} from './fill.js'
import {frontMatterOf, withoutFrontMatter} from './front-matter.js'
import {linkAcrossFiles, settleLabels} from './labels.js'
import {Budget} from './limits.js'
import {hoistModules} from './mdx.js'
import type {ReuseSettings} from './options.js'
import {type Origin, Origins} from './origins.js'
import {parseOnce, placedCopy, placedMessage} from './parts.js'
import {mendSeams, passListStarts} from './seams.js'
import {reuseTags} from './tags/all.js'
import {hasTextMarkers, reportUnreadMarkers} from './unread-markers.js'
import {changeUrls, rebase} from './urls.js'
import {layered} from './variables.js'

type Variables = Page['variables']

export function createReuse(settings: ReuseSettings): Reuse {
  return {tags: reuseTags, start: (expansion) => new PageReader(expansion, settings)}
}

export class PageReader implements Reader {
  readonly origins: Origins
  readonly #expansion: Expansion
  readonly #rules: FileRules
  readonly #budget = new Budget()
  /** The nodes that hold a tag with `expand`. */
  readonly #held = new Set<AnyNode>()
  /** A tag may return a node twice, which must not be changed twice. */
  readonly #changed = new Set<AnyNode>()

  constructor(expansion: Expansion, {variables, ...rules}: ReuseSettings) {
    const {file, tree} = expansion
    // A copy of the tree, run without its file, has no text. The parts still have to lie past its end.
    const end = tree.position?.end
    const source = expansion.source || '\n'.repeat((end?.line ?? 1) - 1).padEnd(end?.offset ?? 0)
    const path = file.path ? pathOf(file) : undefined
    const folder = path ? dirname(path) : rules.root
    this.origins = new Origins(file, {
      path,
      folder,
      source,
      variables: once(() => layered(variables, frontMatterOf(file, source, tree)))
    })
    this.#expansion = expansion
    this.#rules = rules
  }

  enter(node: AnyNode, around: string | undefined): void {
    const {file, settings} = this.#expansion
    const {origins} = this
    if (node.children?.some((child) => isTag(child) && settings.tags.get(child.name)?.expand)) {
      this.#held.add(node)
      passListStarts(node)
    }
    mendAddresses(node)

    const origin = origins.at(node.position)
    const hasMarkers = hasTextMarkers(node, settings.tags)
    if ((!hasMarkers && (origin === origins.page || node.type === 'text')) || this.#changed.has(node)) return
    this.#changed.add(node)
    if (hasMarkers) this.#fill(node)
    if (origin.folder !== origins.page.folder)
      changeUrls(node, (url) => rebase(url, origin.folder, origins.page.folder))

    const spec = origin.from && isTag(node) ? settings.tags.get(node.name) : undefined
    if (node.position && spec?.parent && !spec.parent.includes(around ?? '')) {
      addMessage(file, misplacedWarning(spec, node.position))
    }
  }

  variablesAt(node: AnyNode): Variables {
    return this.origins.at(node.position).variables()
  }

  filesAt(tag: TagNode): Pick<ExpandPage, 'parse' | 'read'> {
    const pathsByText = new Map<string, string>()
    const resolve = (written: string): string =>
      resolvePath(written, this.origins.at(tag.position).folder, this.#rules.root)
    return {
      read: (written) => {
        const path = resolve(written)
        const text = readFile(path, written, this.#rules, pageStateOf(this.#expansion.file).reads)
        this.#budget.spendOnReading(text)
        pathsByText.set(text, path)
        return text
      },
      parse: (text, {path, variables = {}} = {}) =>
        this.#parse(text, path ? resolve(path) : pathsByText.get(text), variables, tag.position)
    }
  }

  finish(): void {
    const {tree} = this.#expansion
    const {origins} = this
    if (this.#held.size === 0) return
    mendSeams(tree, this.#held, origins)
    settleLabels(tree, origins)
    if (origins.all.length === 1) return
    linkAcrossFiles(tree, (node) => origins.sourceOf(node))
    followHeadings(tree, origins)
    hoistModules(this.#expansion, origins)
  }

  /** Settles the markers in a node's own texts. The variables come last, as their values are text and hold no marker. */
  #fill(node: AnyNode): void {
    const {file, settings} = this.#expansion
    const [source, page] = [this.origins.sourceOf(node), pageAt(node, file)]
    const hadConditions = resolveConditionsIn(node, page)
    reportUnreadMarkers(node, source, page)
    if (hadConditions || mayHoldVariables(node)) fillNode(node, source, page, settings, hadConditions)
  }

  /** `path` is the file that the text was read from, if any. */
  #parse(text: string, path: string | undefined, variables: Variables, from: Position = nowhere): Root {
    const {file, settings} = this.#expansion
    const outer = this.origins.at(from)
    if (path) this.#refuseCircle(from)
    this.#budget.spendOnParsing(text, variables)

    const body = path ? withoutFrontMatter(text) : text
    const add = (source: string): Origin =>
      this.origins.add({
        path,
        folder: path ? dirname(path) : outer.folder,
        source,
        from,
        variables: once(() => layered(outer.variables(), variables))
      })
    const {tree, source, messages} = this.#parseOrBlame(body, path !== undefined, add)
    this.#budget.spendOnNodes(nodesIn(tree).length)
    const origin = add(source)
    // Whether a tag has its parent depends on where the part stands, which `enter` sees.
    for (const message of messages)
      if (message.ruleId !== 'misplaced-tag') addMessage(file, placedMessage(message, origin))

    return placedCopy(tree, origin, settings.tags)
  }

  #parseOrBlame(text: string, isStored: boolean, add: (source: string) => Origin): Parsed {
    try {
      return parseOnce(text, this.#expansion.parse, isStored)
    } catch (error) {
      // MDX may have its own copy of the class, so the message is known by its fields.
      const {reason, place} = Object(error) as Partial<VFileMessage>
      if (!reason || !place) throw error
      const placed = placedMessage(new VFileMessage(reason, {place}), add(text))
      throw createMessage('expand-error', reason, placed.place)
    }
  }

  /** A file may include another section of itself. It is a circle once a tag is reached from its own content. */
  #refuseCircle(tag: Position): void {
    const {origins} = this
    const idOf = (position: Position): string => {
      const {path, shift} = origins.at(position)
      return `${path} ${position.start.line - shift.line} ${position.start.column}`
    }
    const chain = [tag]
    for (let outer = origins.at(tag).from; outer; outer = origins.at(outer).from) chain.unshift(outer)
    if (!chain.slice(0, -1).map(idOf).includes(idOf(tag))) return
    const names = chain.map((position) => origins.nameOf(origins.at(position)))
    throw createMessage('expand-error', `The includes run in a circle: ${names.join(' → ')}`, chain.at(-2))
  }
}

const nowhere: Position = {start: {line: 1, column: 1, offset: 0}, end: {line: 1, column: 1, offset: 0}}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= compute()
    return value
  }
}

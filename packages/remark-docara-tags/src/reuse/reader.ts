// Follows the expansion of one page, and makes what its tags bring in a part of that page.
import {dirname} from 'node:path'
import type {ExpandPage, Page} from 'docara-tag-registry'
import type {RootContent} from 'mdast'
import {isTag, misplacedWarning, type TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import type {Expansion, Reader, Reuse} from '../core/expansion-types.js'
import type {Values} from '../core/loaded-config.js'
import {addMessage, isOwnMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {pageStateOf, pageStateOfTree} from '../core/page-state.js'
import {type TagFile, tagFileOf} from '../core/tag-file.js'
import {pageAt} from '../core/tag-page.js'
import {rebase} from '../files/rebase.js'
import {pathOf} from '../files/stored-page.js'
import {noteWritten} from '../plain/written.js'
import {followHeadings} from './anchors.js'
import {asWritten} from './as-written.js'
import {fillNode, mayHoldVariables, mendAddresses, resolveConditionsIn} from './fill.js'
import {frontMatterOf} from './front-matter.js'
import {settleFrontMatter, withFrontMatter} from './front-matter-markers.js'
import {labelsDefinedIn, settleLabels} from './labels.js'
import {warnOfLostText} from './lost-text.js'
import {hoistModules} from './mdx.js'
import {once} from './once.js'
import type {ReuseSettings} from './options.js'
import {type Origin, Origins} from './origins.js'
import {dropOrphans} from './orphans.js'
import {PageFiles} from './page-files.js'
import {readWithLabels} from './references.js'
import type {Reparser} from './reparse.js'
import {looksLikeRows, readAsRows} from './rows.js'
import {mendSeams, passListStarts, type Seams} from './seams.js'
import {Spacing} from './spacing.js'
import {restoreWrapper, TagUse, tagFileAt} from './tag-files.js'
import {folderOfUrl, rebaseWrapper} from './tag-paths.js'
import {reuseTags} from './tags/all.js'
import {hasTextMarkers, reportUnreadMarkers} from './unread-markers.js'
import {reportUnusedAttributes} from './unused-attributes.js'
import {changeUrls} from './urls.js'
import {checkValues, checkVariableValues, placeInFrontMatter} from './values.js'

export function createReuse(settings: ReuseSettings): Reuse {
  return {tags: reuseTags, start: (expansion) => new PageReader(expansion, settings), writer: asWritten}
}

export class PageReader implements Reader {
  readonly origins: Origins
  readonly #expansion: Expansion
  readonly #files: PageFiles
  readonly #values: Values
  readonly #seams: Seams
  readonly #reparser: Reparser
  /** A tag may return a node twice, which must not be changed twice. */
  readonly #changed = new Set<AnyNode>()
  /** What stood in each tag that has an `expand` hook. */
  readonly #bodies: AnyNode[] = []
  /** Once all tags have had their turn: the labels of the whole page, and how many messages it had then. */
  #whole: {labels: ReadonlySet<string>; messages: number} | undefined

  constructor(expansion: Expansion, {variables, values = {}, ...rules}: ReuseSettings) {
    const {file, tree, draft, parse, settings, output = 'html'} = expansion
    // A copy of the tree, run without its file, has no text. The parts still have to lie past its end.
    const end = tree.position?.end
    const source = expansion.source.replace(/^\uFEFF/, '') || '\n'.repeat((end?.line ?? 1) - 1).padEnd(end?.offset ?? 0)
    const path = file.path ? pathOf(file) : undefined
    const origins = new Origins(file, {
      path,
      folder: path ? dirname(path) : rules.root,
      source,
      draft,
      levels: 0,
      labels: pageStateOf(file).labels ?? (source.includes(']:') ? labelsDefinedIn(tree) : new Set()),
      variables: once(() => withFrontMatter({output, ...variables}, frontMatterOf(file, source, tree), file))
    })
    this.origins = origins
    this.#expansion = expansion
    this.#values = values
    this.#files = new PageFiles(expansion, origins, rules, (part, origin) => this.#readWithKnownLabels(part, origin))
    this.#seams = {origins, spacing: new Spacing(origins), held: new Set(), rows: new Set()}
    this.#reparser = {origins, parse, settings, written: pageStateOfTree(tree)?.written}
  }

  enter(node: AnyNode, around: string | undefined, previous: AnyNode | undefined): void {
    const {file, settings} = this.#expansion
    const {origins, spacing, held, rows} = this.#seams
    spacing.enter(node)
    if (node.type === 'text' && !hasTextMarkers(node, settings.tags)) return
    const mayBeRows = previous?.type === 'table' && held.size > 0 && looksLikeRows(node, previous, this.#reparser)
    if (mayBeRows && !spacing.isApart(node) && readAsRows(node, this.#reparser)) rows.add(node)
    if (node.children?.some((child) => isTag(child) && settings.tags.get(child.name)?.expand)) {
      held.add(node)
      passListStarts(node)
    }
    if (isTag(node) && node.children?.length && settings.tags.get(node.name)?.expand)
      this.#bodies.push({type: 'root', children: node.children})
    if (node.children?.some(({type}) => type === 'link')) mendAddresses(node)

    const origin = origins.at(node.position)
    const hasMarkers = hasTextMarkers(node, settings.tags)
    if ((!hasMarkers && origin === origins.page) || this.#changed.has(node)) return
    this.#changed.add(node)
    if (hasMarkers) this.#fill(node)
    // The URLs of a tag in Markdown are changed where its file puts them.
    if (origin.folder !== origins.page.folder && !(isTag(node) && tagFileOf(settings.tags.get(node.name))))
      changeUrls(node, (url) =>
        rebase(url, hasMarkers ? folderOfUrl(url, origin, origins) : origin.folder, origins.page.folder)
      )

    const spec = origin.from && isTag(node) ? settings.tags.get(node.name) : undefined
    // A tag that is written in Markdown may have gone by now.
    const isParent = (type: string): boolean => type === around || tagFileOf(settings.tags.get(type)) !== undefined
    if (node.position && spec?.parent && !spec.parent.some(isParent)) {
      addMessage(file, misplacedWarning(spec, node.position))
    }
  }

  open(tag: AnyNode, nodes: AnyNode[]): void {
    if (tag.type === 'customTag') this.#seams.spacing.open(tag, nodes)
  }

  close(tag: AnyNode, nodes: AnyNode[]): void {
    if (tag.type === 'customTag') this.#seams.spacing.close(tag, nodes)
  }

  checkValues(name: string, given: unknown[], {position}: AnyNode): void {
    checkValues(this.#values, name, given, this.#expansion.file, position)
  }

  fillTagFile(tag: TagNode, file: TagFile): RootContent[] {
    const {settings, file: page} = this.#expansion
    const {origins} = this
    warnOfLostText(tag, file, settings.tags, pageAt(tag, page))
    const use = new TagUse(tag, file, settings.tags)
    const result = use.resultFrom(this.#files.placeTagFile(use, tag.position).children, (node) =>
      origins.sourceOf(node)
    )
    if (file.hasWrapper) rebaseWrapper(tag, file, settings.tags, origins)
    return result
  }

  restoreWrapper(marker: TagNode): TagNode {
    return restoreWrapper(marker, this.#expansion.settings.tags)
  }

  bodyAt({position}: TagNode): RootContent[] | undefined {
    let origin = this.origins.at(position)
    while (!origin.use && origin.from) origin = this.origins.at(origin.from)
    // The file may be the page, as when it is checked.
    return origin.use?.takeBody() ?? (tagFileAt(origin.path, this.#expansion.settings.tags) && [])
  }

  variablesAt(node: AnyNode): Page['variables'] {
    return this.origins.at(node.position).variables()
  }

  filesAt(tag: TagNode): Pick<ExpandPage, 'parse' | 'read'> {
    return this.#files.at(tag.position)
  }

  charge(characters: number): void {
    this.#files.budget.spendOnMaking(characters)
  }

  readAgain(): Map<AnyNode, string | undefined> {
    const {tree, file} = this.#expansion
    if (this.#seams.held.size === 0 || this.origins.all.every(({labels}) => labels.size === 0)) return new Map()
    this.#whole = {labels: labelsDefinedIn(tree), messages: file.messages.length}
    return this.readWithLabels(tree, this.#whole.labels)
  }

  /** Has `tree` read as it would be where just `labels` are defined. */
  readWithLabels(tree: AnyNode, labels: ReadonlySet<string>): Map<AnyNode, string | undefined> {
    return readWithLabels(tree, labels, this.#reparser)
  }

  finish(): void {
    const {tree, file} = this.#expansion
    const {origins} = this
    for (const {attributes, from, variables, source} of Object.keys(this.#values).length > 0 ? origins.all : []) {
      checkVariableValues(
        this.#values,
        from ? (attributes ?? {}) : variables(),
        file,
        (name) => from ?? placeInFrontMatter(source, name)
      )
    }
    settleFrontMatter(this.#expansion)
    if (this.#seams.held.size === 0) return
    reportUnusedAttributes(origins, file)
    if (this.#whole) dropRepeats(file.messages, this.#whole.messages)
    mendSeams(tree, this.#seams)
    if (this.#bodies.length > 0) dropOrphans(tree, this.#bodies, origins)
    settleLabels(tree, origins)
    if (origins.all.length === 1) return
    followHeadings(tree, origins)
    hoistModules(this.#expansion, origins)
  }

  /** A part starts with the labels that are known by now, as a tag may take its blocks apart. */
  #readWithKnownLabels(tree: AnyNode, origin: Origin): void {
    const {written} = this.#reparser
    if (written) noteWritten(written, tree, origin.source, origin.shift.offset)
    const known = this.#whole?.labels ?? this.origins.page.labels
    if (known.size === 0) return
    const labels = origin.labels.size === 0 ? known : new Set([...known, ...origin.labels])
    this.readWithLabels(tree, labels)
    origin.labels = labels
  }

  /** Settles the markers in a node's own texts. The variables come last, as their values are text and hold no marker. */
  #fill(node: AnyNode): void {
    const {file, settings} = this.#expansion
    const [source, page] = [this.origins.sourceOf(node), pageAt(node, file)]
    try {
      const hadConditions = resolveConditionsIn(node, page)
      reportUnreadMarkers(node, source, page)
      if (hadConditions || mayHoldVariables(node)) fillNode(node, source, page, settings, hadConditions)
    } catch (error) {
      throw isOwnMessage(error)
        ? error
        : addMessage(file, createMessage('expand-error', '`!var` failed', node.position, error))
    }
  }
}

/** A block that is expanded again gives its messages again, from the index `first` on. */
function dropRepeats(messages: VFileMessage[], first: number): void {
  const keyOf = ({file, line, reason}: VFileMessage): string => `${file}:${line}: ${reason}`
  const later = messages.splice(first)
  const told = new Set(messages.map(keyOf))
  for (const message of later) if (!told.has(keyOf(message))) messages.push(message)
}

// The files that one page reads, and the parts that it parses. Each is read and parsed once, however often it is used.
import {dirname} from 'node:path'
import type {ExpandPage, Page} from 'docara-tag-registry'
import type {Heading, Root, RootContent} from 'mdast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import {attempt} from '../core/attempt.js'
import type {Expansion, Parsed} from '../core/expansion-types.js'
import {addMessage, type Facts} from '../core/messages.js'
import {nodesIn} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'
import {pageAt} from '../core/tag-page.js'
import {type FileRules, readFile, resolvePath} from './files.js'
import {withoutFrontMatter} from './front-matter.js'
import {Budget} from './limits.js'
import {once} from './once.js'
import {movedPoint, type Origin, type Origins} from './origins.js'
import {type Part, parseOnce, placedCopy, placedMessage} from './parts.js'
import type {TagUse} from './tag-files.js'
import {folderOfUrl} from './tag-paths.js'
import {headingsOf} from './tags/section.js'
import {layered} from './variables.js'

/** The options of `page.parse`, with those that only the tags of reuse give. */
export interface PartOptions {
  path?: string
  variables?: Page['variables']
  /** Whether the author has written the variables, and is to be told of one that nothing uses. */
  areWritten?: boolean
  /** How many levels its headings move down. */
  levels?: number
  use?: TagUse
  /** Chooses what to take from the text. It must change nothing, as all uses share the part. */
  pick?(part: Part): RootContent[]
}

const nowhere: Position = {start: {line: 1, column: 1, offset: 0}, end: {line: 1, column: 1, offset: 0}}

export class PageFiles {
  readonly budget = new Budget()
  readonly #expansion: Expansion
  readonly #origins: Origins
  readonly #rules: FileRules
  readonly #onPart: (tree: Root, origin: Origin) => void
  readonly #textsByPath = new Map<string, string>()
  readonly #partsByText = new Map<string, Part>()

  constructor(expansion: Expansion, origins: Origins, rules: FileRules, onPart: (tree: Root, origin: Origin) => void) {
    this.#expansion = expansion
    this.#origins = origins
    this.#rules = rules
    this.#onPart = onPart
  }

  /** What the tag at `from` gets. */
  at(from: Position = nowhere): Pick<ExpandPage, 'parse' | 'read'> {
    const pathsByText = new Map<string, string>()
    const resolve = (written: string): string =>
      resolvePath(written, folderOfUrl(written, this.#origins.at(from), this.#origins), this.#rules.root)
    return {
      read: (written) => {
        const path = resolve(written)
        const text = this.#textsByPath.get(path) ?? this.#read(path, written)
        pathsByText.set(text, path)
        return text
      },
      parse: (text, {path, ...options}: PartOptions = {}) =>
        this.#place(text, path ? resolve(path) : pathsByText.get(text), options, from)
    }
  }

  placeTagFile(use: TagUse, from: Position = nowhere): Root {
    return this.#place(use.file.text, use.file.path, {variables: use.variables, use}, from)
  }

  #read(path: string, written: string): string {
    const text = readFile(path, written, this.#rules, pageStateOf(this.#expansion.file).reads)
    this.budget.spendOnReading(text)
    this.#textsByPath.set(path, text)
    return text
  }

  /** `path` is the file that the text was read from, if any. */
  #place(
    text: string,
    path: string | undefined,
    {variables = {}, areWritten, levels = 0, use, pick}: PartOptions,
    from: Position
  ): Root {
    const {file, settings} = this.#expansion
    const outer = this.#origins.at(from)
    if (path) this.#refuseCircle(from, use ? 'The tag expands without end' : 'The includes run in a circle')
    const add = ({source, draft, labels}: Pick<Part, 'source' | 'draft' | 'labels'>): Origin =>
      this.#origins.add({
        path,
        folder: path ? dirname(path) : outer.folder,
        source,
        draft,
        labels,
        levels: outer.levels + levels,
        from,
        use,
        attributes: areWritten ? variables : undefined,
        variables: once(() => layered(outer.variables(), variables))
      })

    const part = this.#parse(path && !use ? withoutFrontMatter(text) : text, path, add)
    const taken = pick ? {...part.tree, children: pick(part)} : part.tree
    const size = taken.children.reduce((sum, {position}) => sum + lengthOf(position), 0)
    this.budget.spendOnPart(size, nodesIn(taken).length, variables)
    const origin = add(part)
    if (pick) origin.headingIds = () => new Set(headingsOf(part.tree, origin.variables()).keys())
    for (const message of messagesAbout(taken, part)) addMessage(file, placedMessage(message, origin))

    const tree = placedCopy(taken, settings.tags, (point) => movedPoint(point, origin.shift))
    // First, as it notes how the part was written.
    this.#onPart(tree, origin)
    if (origin.levels !== 0) shiftHeadings(tree, origin.levels, pageAt({type: 'customTag', position: from}, file))
    return tree
  }

  #parse(text: string, path: string | undefined, add: (part: Pick<Part, 'source' | 'labels'>) => Origin): Part {
    const known = this.#partsByText.get(text)
    if (known) return known
    this.budget.spendOnParsing(text)
    try {
      const parse = (source: string): Part => parseOnce(source, this.#expansion.parse, path !== undefined)
      // MDX takes no HTML comment, which a `.md` file may well have.
      const part =
        path?.endsWith('.md') && text.includes('<!--')
          ? (attempt(() => parse(text)) ?? parse(withoutComments(text)))
          : parse(text)
      this.#partsByText.set(text, part)
      return part
    } catch (error) {
      // MDX may have its own copy of the class, so the message is known by its fields.
      const {reason, place} = Object(error) as Partial<VFileMessage>
      if (!reason || !place) throw error
      const placed = placedMessage(new VFileMessage(reason, {place}), add({source: text, labels: new Set()}))
      throw createMessage('expand-error', reason, placed.place)
    }
  }

  /** A file may include another section of itself. It is a circle once a tag is reached from its own content. */
  #refuseCircle(tag: Position, fault: string): void {
    const origins = this.#origins
    const idOf = (position: Position): string => {
      const {path, shift} = origins.at(position)
      return `${path} ${position.start.line - shift.line} ${position.start.column}`
    }
    const chain = [tag]
    for (let outer = origins.at(tag).from; outer; outer = origins.at(outer).from) chain.unshift(outer)
    if (!chain.slice(0, -1).map(idOf).includes(idOf(tag))) return
    const names = chain.map((position) => origins.nameOf(origins.at(position)))
    const message = createMessage('expand-error', `${fault}: ${names.join(' → ')}`, chain.at(-2))
    throw Object.assign(message, {isCircle: true} satisfies Facts)
  }
}

function shiftHeadings(tree: Root, levels: number, page: Page): void {
  for (const heading of nodesIn(tree).filter((node): node is Heading => node.type === 'heading')) {
    const wanted = heading.depth + levels
    heading.depth = Math.min(Math.max(wanted, 1), 6) as Heading['depth']
    if (heading.depth !== wanted)
      page.warn(`\`shift\` moves a heading to level ${wanted}, so it gets level ${heading.depth}`)
  }
}

function withoutComments(text: string): string {
  return text.replace(/(`+|~~~+).*?\1|<!--.*?-->/gs, (whole, fence) => (fence ? whole : whole.replace(/.+/g, '')))
}

function lengthOf(position: Position | undefined): number {
  return (position?.end.offset ?? 0) - (position?.start.offset ?? 0)
}

/** The parser's messages about what is `taken` from a part. */
function messagesAbout(taken: Root, {tree, messages}: Parsed): VFileMessage[] {
  const isTaken = ({line = 1}: VFileMessage): boolean =>
    taken.children.some(({position}) => !position || (position.start.line <= line && line <= position.end.line))
  // Whether a tag has its parent depends on where the part stands, which the reader sees.
  return messages.filter((message) => message.ruleId !== 'misplaced-tag' && (taken === tree || isTaken(message)))
}

// All that we know of a page, in one record.
import type {Properties} from 'hast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {PageParts, Reader, Written} from './expansion-types.js'
import type {LoadedConfig} from './loaded-config.js'

/** By absolute path, each file that was read or looked for in vain, with its bytes where the reader has them. */
export type Reads = Map<string, Uint8Array | undefined>

/** An element whose `htmlTag` has a capital. */
export interface Component {
  name: string
  properties: Properties
  /** Where the node starts, which only a tag's outermost element knows. */
  offset: number | undefined
  place: Position | undefined
}

/** The fields stand in the order in which a page gets them. */
export interface PageState {
  /** Whatever reads a file for the page adds it here, and each host tells its cache. */
  readonly reads: Reads
  /** The config that gave the page its tags, if a host has looked for one. */
  config?: LoadedConfig
  /** On a tree that only stands in while a config loads: the real page, to be parsed again. */
  draftOf?: {file: VFile; loading: Promise<unknown>}
  /** The text that was parsed, which a run without its file could not know. */
  source?: string
  /** Whether that text is a part's file, and so is whole even where the page is still arriving. */
  isStored?: boolean
  /** Where the page is to be plain Markdown: how each of its nodes was written. */
  written?: Map<object, Written>
  /** What parsing found, until the run puts it on the file. */
  warnings?: VFileMessage[] | undefined
  /** The labels of definitions and footnotes that its text was read with, where a part has added some. */
  labels?: ReadonlySet<string> | undefined
  /** Whether the host fills variables into the front matter. */
  fillsFrontMatter?: boolean
  /** Whether the tags' `expand` hooks have had their turn. */
  isExpanded?: boolean
  /** With reuse on, what gives the tags their files and variables. */
  reader?: Reader | undefined
  /** From the first part on, which file each position belongs to. */
  parts?: PageParts | undefined
  /** How many icons have been given ids of their own. */
  iconsWithIds?: number
  /** The components that were rendered, until the compiler has had them. */
  components?: Component[]
  /** In Docusaurus, by its placeholder, the code that asks the bundler for a file. */
  assets?: Map<unknown, object>
}

// Registered, as a project's tags may come from another copy of this package. It is on the file and not in `file.data`,
// which hosts serialize, replace, and share among pages.
const key = Symbol.for('remark-docara-tags.page')

type Holder = {[key]?: PageState}

export function pageStateOf(file: VFile): PageState {
  return (file as Holder)[key] ?? keepOn(file, {reads: new Map()})
}

/** A host may hand on a page's tree without its file, so the root knows the record too. A copy of the root does not. */
export function linkTree(tree: object, file: VFile): void {
  keepOn(tree, pageStateOf(file))
}

export function pageStateOfTree(tree: object): PageState | undefined {
  return (tree as Holder)[key]
}

function keepOn(holder: object, state: PageState): PageState {
  Reflect.defineProperty(holder, key, {value: state, configurable: true})
  return state
}

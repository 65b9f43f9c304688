// One build's changes to the output folder: staged first, checked, then moved into place together.
import {existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync} from 'node:fs'
import {dirname, join, posix} from 'node:path'
import {isInside, realPath} from 'remark-docara-tags/internal-files'
import {hash} from '../hash.js'
import {InputError, type Problems} from '../problems.js'
import {untilChanged} from '../read/files.js'
import {formatManifest, manifestName, readManifest, type Written} from './manifest.js'
import {retryWhileHeld} from './retry.js'
import {holdSignals} from './signals.js'
import {sameFileAsAny, storedSpelling} from './spelling.js'
import {removeEmptyFolders, Staging} from './staging.js'

type FolderState = 'folder' | 'missing' | {blockedAt: string}

const hashOfFile = untilChanged((file) => hash(readFileSync(file)))

const scratch = Buffer.allocUnsafeSlow(1 << 20)

/** Valid until the next call. A buffer for each page would keep the garbage collector busy. */
function toBytes(text: string): Uint8Array {
  return text.length * 3 > scratch.length ? Buffer.from(text) : scratch.subarray(0, scratch.write(text))
}

export function refuseUnsafeOutput(folder: string, root: string): void {
  const stored = (path: string): string => storedSpelling(realPath(path))
  const [output, source] = [stored(folder), stored(join(root, 'source'))]
  if (isInside(output, source) || isInside(output, stored(root))) {
    throw new InputError({file: folder}, 'The output folder holds the sources. Choose another with --out.')
  }
  if (isInside(source, output)) {
    throw new InputError({file: folder}, 'The output folder is inside the sources. Choose another with --out.')
  }
  if (existsSync(output) && !statSync(output).isDirectory()) {
    throw new InputError({file: folder}, 'The output folder is a file. Choose another with --out.')
  }
}

export class Output {
  readonly #folder: string
  readonly #staging: Staging
  /** After a commit that was killed halfway, a path may stand here twice: as it was, and as it was to be. */
  readonly #before: Written[]
  readonly #beforeByPath: Map<string, Written>
  readonly #isManifestLost: boolean
  readonly #after = new Map<string, Written>()
  readonly #staged = new Map<string, string>()
  /** What stood at the folders of the output before the commit. */
  readonly #folders = new Map<string, FolderState>()

  constructor(folder: string) {
    const manifest = readManifest(join(folder, manifestName))
    this.#folder = folder
    this.#staging = new Staging(folder)
    this.#isManifestLost = !manifest
    this.#before = manifest ?? []
    this.#beforeByPath = new Map(this.#before.map((entry) => [entry.path, entry]))
  }

  #stat(path: string): ReturnType<typeof lstatSync> {
    try {
      return lstatSync(`${this.#folder}/${path}`, {throwIfNoEntry: false})
    } catch {
      return undefined
    }
  }

  #isIntact({path, size, modified}: Written): boolean {
    const stats = this.#stat(path)
    return stats?.size === size && stats.mtimeMs === modified
  }

  /** Keeps a file of the last build, if it is still there with this hash. */
  keep(path: string, digest: string, origin?: string): boolean {
    const entry = this.#beforeByPath.get(path)
    if (entry?.hash !== digest || !this.#isIntact(entry)) return false
    this.#after.set(path, entry.origin === origin ? entry : {...entry, origin})
    return true
  }

  /** Keeps a file of the last build, if it is still there and has this origin. Returns its hash. */
  keepMadeFrom(path: string, origin: string): string | undefined {
    const entry = this.#beforeByPath.get(path)
    return entry?.origin === origin && this.keep(path, entry.hash, origin) ? entry.hash : undefined
  }

  hadGroup(prefix: string): boolean {
    return this.#before.some(({path}) => path.startsWith(prefix))
  }

  /** Keeps the last build's files under a prefix, if all are still there and, when given, have this origin. */
  keepGroup(prefix: string, origin?: string): boolean {
    const group = this.#before.filter(({path}) => path.startsWith(prefix))
    const isWhole = group.every((entry) => (!origin || entry.origin === origin) && this.#isIntact(entry))
    if (isWhole) for (const entry of group) this.#after.set(entry.path, entry)
    return isWhole && group.length > 0
  }

  /** Returns the content's hash. */
  write(path: string, content: string | Uint8Array, origin?: string): string {
    const bytes = typeof content === 'string' ? toBytes(content) : content
    const digest = hash(bytes)
    if (this.keep(path, digest, origin)) return digest
    const file = this.#staging.add(bytes)
    this.#staged.set(path, file)
    this.#after.set(path, {path, hash: digest, size: bytes.length, modified: statSync(file).mtimeMs, origin})
    return digest
  }

  /** A file that this build has written or kept. */
  read(path: string): string {
    return readFileSync(this.#staged.get(path) ?? join(this.#folder, path), 'utf8')
  }

  copy(path: string, file: string): void {
    if (!this.keep(path, hashOfFile(file))) this.write(path, readFileSync(file))
  }

  #folderOf(path: string): FolderState {
    const folder = posix.dirname(path)
    if (folder === '.') return 'folder'
    let state = this.#folders.get(folder)
    if (state) return state
    state = this.#folderOf(folder)
    if (state === 'folder') {
      const stats = this.#stat(folder)
      if (!stats?.isDirectory()) state = stats ? {blockedAt: folder} : 'missing'
    }
    this.#folders.set(folder, state)
    return state
  }

  /** The first of a path's folders that is in fact a file or a link. */
  #blockedAt(path: string): string | undefined {
    const state = this.#folderOf(path)
    return typeof state === 'object' ? state.blockedAt : undefined
  }

  #holds(path: string, digest: string | undefined): boolean {
    return this.#stat(path)?.isFile() === true && hashOfFile(join(this.#folder, path)) === digest
  }

  /** What stands in the way of a staged file and is not the builder's to remove. */
  #obstacle(path: string, isLeaving: (path: string) => boolean): string | undefined {
    const blocked = this.#blockedAt(path)
    if (blocked) return isLeaving(blocked) ? undefined : blocked
    const stats = this.#folderOf(path) === 'missing' ? undefined : this.#stat(path)
    if (stats?.isDirectory()) {
      const inside = readdirSync(join(this.#folder, path), {recursive: true, encoding: 'utf8'})
      const paths = inside.map((name) => `${path}/${name.replaceAll('\\', '/')}`)
      return paths.find((inner) => !isLeaving(inner) && !this.#stat(inner)?.isDirectory())
    }
    const isOurs = this.#isManifestLost || this.#beforeByPath.has(path) || isLeaving(path)
    return !stats || isOurs || this.#holds(path, this.#after.get(path)?.hash) ? undefined : path
  }

  /** A path that is gone may be another spelling of one that stays. */
  #withoutKept(paths: string[]): string[] {
    if (paths.length === 0) return paths
    const kept = [...this.#after.keys()].filter((path) => !this.#staged.has(path))
    const isKept = sameFileAsAny(this.#folder, kept)
    return paths.filter((path) => !isKept(path))
  }

  /** Moves the build into place, and returns the paths that changed. Throws before any change if it cannot. */
  commit(problems: Problems): string[] {
    const gone = this.#before.filter(({path}) => !this.#after.has(path) && !this.#blockedAt(path))
    const ours = gone.filter((entry) => this.#isIntact(entry) || this.#holds(entry.path, entry.hash))
    const leaving = this.#withoutKept([...new Set(ours.map(({path}) => path))])
    const isLeaving = sameFileAsAny(this.#folder, leaving)
    const [obstacle, ...more] = new Set(
      [...this.#staged.keys()].flatMap((path) => this.#obstacle(path, isLeaving) ?? [])
    )
    if (obstacle) {
      const others = more.length > 0 ? `, as are ${more.length} more` : ''
      const message = `This was not written by the builder and is in its way${others}. Move it, or choose another --out.`
      throw new InputError({file: join(this.#folder, obstacle)}, message)
    }

    const manifest = join(this.#folder, manifestName)
    const after = [...this.#after.values()]
    const added = after.filter((entry) => entry !== this.#beforeByPath.get(entry.path))
    if (added.length === 0 && after.length === this.#before.length) return []
    holdSignals()
    // Listing old and new files first means that a process killed below leaves none unknown.
    this.#staging.replace(manifest, formatManifest([...this.#before, ...added]))
    const remove = (path: string): void => {
      retryWhileHeld(() => rmSync(join(this.#folder, path), {force: true}))
      removeEmptyFolders(dirname(join(this.#folder, path)), this.#folder)
    }
    for (const path of leaving) remove(path)
    const made = new Set<string>()
    for (const [path, staged] of this.#staged) {
      const file = `${this.#folder}/${path}`
      if (this.#folderOf(path) === 'folder' && this.#stat(path)?.isDirectory())
        retryWhileHeld(() => rmSync(file, {recursive: true}))
      if (!made.has(dirname(file))) mkdirSync(dirname(file), {recursive: true})
      made.add(dirname(file))
      retryWhileHeld(() => renameSync(staged, file))
    }
    this.#staging.replace(manifest, formatManifest(after))
    if (this.#isManifestLost) {
      problems.warn({file: manifest}, 'This list was damaged and is now rebuilt. Pages removed before may remain.')
    }
    return [...this.#staged.keys(), ...leaving]
  }

  close(): void {
    this.#staging.close()
  }
}

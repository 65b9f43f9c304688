import {createHash, randomUUID} from 'node:crypto'
import {lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {attempt} from '../core/attempt.js'
import {type Esbuild, esbuild, type Outcome} from './esbuild.js'
import native from './native.cjs'

const prefix = 'docara-esbuild-'
// Entries from before this number may hold a message of Node's watch mode in place of esbuild's answer.
const format = 2
const maxEntries = 1000
const digest = (text: string): string => createHash('sha256').update(text).digest('hex')

// What is in the cache gets run, so no other user may be able to write there.
function privateFolder(): string | undefined {
  const user = process.getuid?.()
  const folder = join(tmpdir(), `remark-docara-tags-${user ?? 'cache'}`)
  mkdirSync(folder, {recursive: true, mode: 0o700})
  const {uid, mode} = lstatSync(folder)
  return user === undefined || (uid === user && (mode & 0o077) === 0) ? folder : undefined
}

function store(file: string, text: string): void {
  const folder = dirname(file)
  mkdirSync(folder, {recursive: true})
  const paths = readdirSync(folder).flatMap((name) => (name.startsWith(prefix) ? join(folder, name) : []))
  if (paths.length >= maxEntries) for (const path of paths) rmSync(path, {force: true})
  // Another process sees all of an entry, or none.
  const draft = join(folder, prefix + randomUUID())
  writeFileSync(draft, text)
  renameSync(draft, file)
}

/** Gives `work` an esbuild that recalls the jobs of the last work of this name. A job is its own key, so none is stale. */
export function withCache<Result>(name: string, work: (run: Esbuild) => Result, cacheDir?: string | false): Result {
  const folder = cacheDir ?? attempt(privateFolder)
  const file = folder && join(folder, prefix + digest(name))
  const kept: Record<string, Outcome> = (file && attempt(() => JSON.parse(readFileSync(file, 'utf8')))) || {}
  const used: Record<string, Outcome> = {}
  try {
    return work((job) => {
      const key = digest(JSON.stringify([format, native.esbuildVersion(), job]))
      used[key] ??= kept[key] ?? esbuild(job)
      return used[key]
    })
  } finally {
    if (file && Object.keys(used).some((key) => !kept[key])) attempt(() => store(file, JSON.stringify(used)))
  }
}

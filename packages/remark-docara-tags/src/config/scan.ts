import {inspect} from './bundle.js'
import {withCache} from './cache.js'
import {attempt} from './fault.js'
import {resolveImport} from './resolve.js'
import {Sources} from './sources.js'

/** As a loaded config's `hash`, for files that another loader runs. Their faults are for that loader to report. */
export function hashOfImports(entries: string[]): string {
  const sources = new Sources()
  const waiting = new Set(entries)
  for (const file of waiting) {
    // Only when it bundles does esbuild list the calls of `require`.
    const found = attempt(() => withCache(`scan ${file}`, (run) => inspect(file, sources.read(file), run, true)))
    for (const {path, kind} of found?.imports ?? []) {
      const target = resolveImport(path, file, kind === 'require-call' ? 'require' : 'import', {sources, options: {}})
      if (target && 'file' in target) waiting.add(target.file)
    }
  }
  return sources.hash('')
}

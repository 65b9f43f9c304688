import {randomUUID} from 'node:crypto'
import {attempt} from '../core/attempt.js'
import {withCache} from './cache.js'
import {inspect} from './inspect.js'
import {resolveImport} from './resolve.js'
import {Sources} from './sources.js'

/** As a loaded config's `hash`, for files that another loader runs. Their faults are for that loader to report. */
export function hashOfImports(entries: string[]): string {
  const sources = new Sources()
  const waiting = new Set(entries)
  for (const file of waiting) {
    const found = withCache(`scan ${file}`, (run) => {
      const plain = attempt(() => sources.withTool(() => inspect(file, sources.read(file), run)))
      // A computed `require` may stop the bundling.
      return plain && (attempt(() => sources.withTool(() => inspect(file, plain.contents, run, true))) ?? plain)
    })
    for (const {path, kind} of found?.imports ?? []) {
      const target = resolveImport(path, file, kind === 'require-call' ? 'require' : 'import', {sources, options: {}})
      if (target && 'file' in target) waiting.add(target.file)
    }
  }
  // If esbuild has failed, nothing is known of the imports.
  return sources.inputs().isCurrent() ? sources.hash('') : randomUUID()
}

import {createCompiler} from './compile.js'
import {type ResolveContext, resolveImport} from './resolve.js'
import {Sources} from './sources.js'

const importPattern = /\b(?:from|import|(require))\s*\(?\s*(['"`])([^'"`\s]+)\2/g

/** As a loaded config's `hash`, for files that another loader runs. What only looks like an import counts too. */
export function hashOfImports(entries: string[]): string {
  const sources = new Sources()
  const waiting = new Set(entries)
  let context: ResolveContext | undefined
  for (const file of waiting) {
    context ??= {jiti: createCompiler(file, false), sources, options: {}}
    try {
      for (const [, isRequire, , specifier = ''] of sources.read(file).matchAll(importPattern)) {
        const target = resolveImport(specifier, file, isRequire ? 'require' : 'import', context)
        if (target && 'file' in target) waiting.add(target.file)
      }
    } catch {
      // A file that is no text, or a path that is no URL, is for that loader to complain of.
    }
  }
  return sources.hash('')
}

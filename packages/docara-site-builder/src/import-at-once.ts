import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'

// Those versions print a warning for it.
const canRequire =
  'require_module' in process.features &&
  process.features.require_module &&
  !/^v(?:22\.12|23\.[0-4])\./.test(process.version)

/** Imports a module that has no top-level `await`. Where `require` can load it, that takes a quarter less time. */
export async function importAtOnce<Module>(url: URL): Promise<Module> {
  return canRequire ? createRequire(url)(fileURLToPath(url)) : import(url.href)
}

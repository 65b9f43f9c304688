import {createRequire} from 'node:module'
import {attempt} from '../core/attempt.js'
import lazy from './yaml.cjs'

type Yaml = typeof import('yaml')

let loaded: Yaml | undefined

/** Loads on the first call, as most builds never ask for a variable. */
export function loadYaml(): Yaml {
  // In an ES module from esbuild, the bundled copy cannot load Node's own modules. An installed one serves there.
  // biome-ignore lint/suspicious/noConfusingLabels: `pack-vsix.mjs` drops it by this label
  INSTALLED: loaded ??= attempt(lazy.loadYaml) ?? (createRequire(import.meta.url)('yaml') as Yaml)
  return loaded ?? lazy.loadYaml()
}

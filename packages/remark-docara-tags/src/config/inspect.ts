// Asks esbuild what one file is, and what it imports.
import {compileFunction} from 'node:vm'
import type {BuildOptions, Loader} from 'esbuild-wasm'
import {attempt} from '../core/attempt.js'
import type {Esbuild} from './esbuild.js'
import {Fault} from './fault.js'

export interface Inspected {
  /** The source, with the keywords replaced that esbuild cannot follow. */
  contents: string
  loader: Loader
  isCommonJs: boolean
  imports: Record<'path' | 'kind', string>[]
}

export const commonJsNames = ['exports', 'require', 'module', '__filename', '__dirname']

export const syntax: BuildOptions = {
  platform: 'node',
  target: `node${process.versions.node.replace(/-.*/, '')}`,
  tsconfigRaw: {compilerOptions: {experimentalDecorators: true}},
  supported: {'import-assertions': false, 'import-attributes': true},
  logOverride: {'unsupported-dynamic-import': 'warning'}
}

// By the id of esbuild's warning: for the `import` of a computed `import()`, and for `assert`. Each is as long as the keyword.
const replacements: Record<string, string> = {'unsupported-dynamic-import': '__load', 'assert-to-with': 'with  '}

/** As in Node, a script is CommonJS if it parses as that. */
export function isScript(file: string, source: string): boolean {
  return /\.c?js$/.test(file) && attempt(() => compileFunction(source, commonJsNames)) !== undefined
}

/** Only with `bundle` does esbuild list the calls of `require`. */
export function inspect(file: string, source: string, esbuild: Esbuild, bundle = false): Inspected {
  const loader = (/\.[cm]?(tsx?|jsx)$/.exec(file)?.[1] ?? 'js') as Loader
  const isSloppy = isScript(file, source)
  const options: BuildOptions = {...syntax, format: isSloppy ? 'cjs' : 'esm', metafile: true, bundle}
  const {errors, warnings, metafile} = esbuild({modules: [{contents: source, loader}], options})
  if (errors[0]) throw new Fault({file, line: errors[0].location?.line ?? 1}, errors[0].text)

  // esbuild counts columns in bytes.
  const lines = source.split(/(?<=[\n\u2028\u2029])/).map((line) => Buffer.from(line))
  for (const {id, location} of warnings) {
    if (location) lines[location.line - 1]?.write(replacements[id] ?? '', location.column)
  }
  const imports = Object.values(metafile?.outputs ?? {}).flatMap((output) => output.imports)
  const isCommonJs = isSloppy || metafile?.inputs['module:0']?.format === 'cjs'
  return {contents: lines.join(''), loader, isCommonJs, imports}
}

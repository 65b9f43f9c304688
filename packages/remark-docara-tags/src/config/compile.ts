import {lstatSync, mkdirSync} from 'node:fs'
import {SourceMap, type SourceMapping} from 'node:module'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {runInThisContext, Script} from 'node:vm'
import type {Jiti} from 'jiti'
import {Fault, lineAt, messageOf} from './fault.js'
import native from './native.cjs'

/** A module's code as a function. The last two parameters are those that jiti's output calls. */
type ModuleFunction = (
  exports: unknown,
  require: unknown,
  module: unknown,
  filename: string,
  dirname: string,
  jitiImport: (specifier: string) => Promise<unknown>,
  jitiESMResolve: (specifier: string) => string,
  importNow: (specifier: string) => unknown
) => unknown

export interface Compiled {
  code: string
  isCommonJs: boolean
  /** The line of the source behind a place in `code`. */
  sourceLine(line: number, column: number): number
}

const parameters = 'exports, require, module, __filename, __dirname, jitiImport, jitiESMResolve, jitiImportNow'
const mapComment = '//# sourceMappingURL=data:application/json;charset=utf-8;base64,'

// What is in the cache gets run, so no other user may be able to write there.
function privateFolder(): string | false {
  const user = process.getuid?.()
  const folder = join(tmpdir(), `remark-docara-tags-${user ?? 'cache'}`)
  try {
    mkdirSync(folder, {recursive: true, mode: 0o700})
    const {uid, mode} = lstatSync(folder)
    return user === undefined || (uid === user && (mode & 0o077) === 0) ? folder : false
  } catch {
    return false
  }
}

export function createCompiler(from: string, cacheDir: string | false = privateFolder()): Jiti {
  // The project's tsconfig.json is for its editor: its paths may lead to type declarations.
  return native.createJiti(from, {fsCache: cacheDir, sourceMaps: true, interopDefault: false, tsconfigPaths: false})
}

// The head has a line of its own, so that columns stay true.
function wrap(code: string, isAsync: boolean): string {
  return `(${isAsync ? 'async ' : ''}function (${parameters}) {\n${code.replace(/^#!/, '//')}\n})`
}

/** What V8 has against `code` as the body of a function. */
function syntaxErrorOf(code: string, isAsync: boolean): {line: number; column: number; reason: string} | undefined {
  try {
    new Script(wrap(code, isAsync), {filename: 'code', lineOffset: -1})
    return undefined
  } catch (error) {
    const [, line = 1, indent = ''] = /^code:(\d+)\n.*\n([ \t]*)/.exec((error as Error).stack ?? '') ?? []
    return {line: Number(line), column: indent.length + 1, reason: messageOf(error)}
  }
}

/** Jiti returns a syntax error as code, and without its line if it was found after parsing. */
function throwIfFailed(code: string, file: string): void {
  const [, json] = /^exports\.__JITI_ERROR__ = (.*)/.exec(code) ?? []
  if (!json) return
  const {line, message} = JSON.parse(json) as {line: number; message: string}
  const reason = message.replace(/^\s*(?:\S*:\s+)?/, '').split('\n')[0] ?? ''
  throw new Fault({file, line: line || Number(/^\S*>\S* *\S* *(\d+) \|/m.exec(message)?.[1] ?? 1)}, reason.trim())
}

export function compile(jiti: Jiti, file: string, source: string): Compiled {
  // As in Node, a script is CommonJS if it parses as that.
  const asScript = /\.c?js$/.test(file) ? syntaxErrorOf(source, false) : {line: 1, reason: ''}
  if (asScript && file.endsWith('.cjs') && !/^\s*(?:import|export)\s/m.test(source)) {
    throw new Fault({file, line: asScript.line}, asScript.reason)
  }
  if (!asScript && !/\bimport\s*\(/.test(source)) return {code: source, isCommonJs: true, sourceLine: (line) => line}

  const ts = /\.[cm]?tsx?$/.test(file)
  const output = jiti.transform({source, filename: file, ts, jsx: file.endsWith('x'), async: true})
  throwIfFailed(output, file)
  const mapStart = output.lastIndexOf(mapComment)
  const code = mapStart < 0 ? output : output.slice(0, mapStart)
  const sourceLine = (line: number, column: number): number => {
    if (mapStart < 0) return line
    const map = new SourceMap(JSON.parse(Buffer.from(output.slice(mapStart + mapComment.length), 'base64').toString()))
    const {originalLine = line - 1}: Partial<SourceMapping> = map.findEntry(line - 1, column - 1)
    return originalLine + 1
  }
  return {code, isCommonJs: !asScript || (ts && !code.includes('"__esModule"')), sourceLine}
}

export function toFunction({code, sourceLine}: Compiled, file: string, isAsync: boolean): ModuleFunction {
  // Both have one length, which keeps the columns.
  const body = isAsync ? code : code.replaceAll('await jitiImport(', '   jitiImportNow(')
  try {
    return runInThisContext(wrap(body, isAsync), {filename: file, lineOffset: -1})
  } catch (cause) {
    const invalid = syntaxErrorOf(code, true)
    const {line = 1, column = 1} = invalid ?? syntaxErrorOf(body, false) ?? {}
    const reason = invalid?.reason ?? 'Top-level `await` cannot run here, as this file is loaded synchronously.'
    throw new Fault({file, line: sourceLine(line, column)}, reason, {cause, needsAsync: !invalid})
  }
}

export function parseJson(file: string, source: string): unknown {
  try {
    return JSON.parse(source)
  } catch (cause) {
    const reason = messageOf(cause)
    const position = /at position (\d+)/.exec(reason)?.[1]
    // Other messages quote up to ten characters on each side of the fault.
    const excerpt = /, \.\.\."(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(reason)?.[1]
    const token = /^Unexpected token '(.)'/s.exec(reason)?.[1]
    const offset = position ?? (excerpt ? source.indexOf(excerpt) + 10 : token ? source.indexOf(token) : source.length)
    throw new Fault({file, line: lineAt(source, Number(offset))}, reason.replace(/\s+/g, ' '), {cause})
  }
}

/** The names that compiled code reads from its static imports, which Node would check before it runs. */
export function importedNames(
  {code, sourceLine}: Compiled,
  source: string
): {specifier: string; name: string; line(): number}[] {
  const imports = code.matchAll(/var (_\w+) = (?:_interopRequire\w+\()?await jitiImport\((["'])(.*?)\2\)/g)
  return [...imports].flatMap(({1: alias, 3: specifier = '', index}) =>
    [...code.matchAll(new RegExp(String.raw`\b${alias}\.([\w$]+)`, 'g'))]
      .filter(([use]) => !source.includes(use))
      .map(([, name = '']) => ({
        specifier,
        name,
        line: () => sourceLine(lineAt(code, index), index - code.lastIndexOf('\n', index))
      }))
  )
}

// The config as the user wrote it, in TypeScript or PHP, before it is checked.
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import type {Place, Problems} from '../problems.js'
import {code, toBoolean, toPlain} from '../read/data.js'
import {readDataFile} from '../read/data-file.js'
import {readText} from '../read/text.js'
import {type Bundle, bundle, codeExtensions, useBundle} from './bundle.js'

export interface WrittenConfig {
  values: Record<string, unknown>
  /** Where a key, or a word in its value, is written. */
  placeOf(key: string, word?: string): Place
  bundle?: Bundle
}

const phpKeys = ['category', 'siteName', 'baseUrl', 'locales', 'defaultLocale', 'tags', 'viewHintPaths']

function placeIn(file: string, key: string, word?: string): Place {
  if (!existsSync(file)) return {file}
  const lines = readText(file)
    .split('\n')
    .map((line) => (/^\s*(?:\/\/|#|\/?\*|import\b)/.test(line) ? '' : line))
  const keyLine = lines.findIndex((line) => line.split(/[^\w-]+/).includes(key))
  const wordLine = word ? lines.findIndex((line, index) => index >= keyLine && line.includes(word)) : -1
  return {file, line: Math.max(keyLine, wordLine, 0) + 1}
}

export function evaluateConfig(source: Bundle, env: string): Promise<Record<string, unknown>> {
  return useBundle(source, async (exports) => {
    const config = await (typeof exports.default === 'function' ? exports.default({env}) : exports.default)
    if (config && typeof config === 'object' && !Array.isArray(config)) return config
    throw new Error('The default export must be an object, or a function that returns one.')
  })
}

function readPhpConfig(root: string, env: string, problems: Problems): WrittenConfig {
  const variables: Record<string, unknown> = {}
  const values: Record<string, unknown> = {variables}
  const fileOfKey = new Map<string, string>()
  for (const file of [join(root, 'config.php'), join(root, `config.${env}.php`)].filter(existsSync)) {
    for (const {key = '', value, line} of readDataFile([file], problems)) {
      const isKnown = phpKeys.includes(key)
      const codePart = Array.isArray(value) ? value.find((entry) => entry.value === code) : undefined
      if (isKnown && (value === code || codePart)) {
        const advice = 'Write a literal value, or use docara.config.ts.'
        problems.warn({file, line: codePart?.line ?? line}, `The code in "${key}" is not run. ${advice}`)
      }
      if (value === code) continue
      const target = isKnown ? values : variables
      target[key] = key === 'category' ? (toBoolean(value) ?? toPlain(value)) : toPlain(value)
      fileOfKey.set(key, file)
    }
  }
  // A plain list gives the order, and leaves each language its own name.
  if (Array.isArray(values.locales)) values.locales = Object.fromEntries(values.locales.map((name) => [name, '']))
  return {values, placeOf: (key, word) => placeIn(fileOfKey.get(key) ?? root, key, word)}
}

export async function readWrittenConfig(root: string, env: string, problems: Problems): Promise<WrittenConfig> {
  const file = codeExtensions.map((extension) => join(root, `docara.config${extension}`)).find(existsSync)
  if (!file) return readPhpConfig(root, env, problems)
  const source = await bundle(file)
  return {values: await evaluateConfig(source, env), placeOf: (key, word) => placeIn(file, key, word), bundle: source}
}

import type {Problems} from '../problems.js'
import {untilChanged} from './files.js'
import {parsePhp} from './php.js'
import {readText} from './text.js'
import {type Entry, keyedEntries} from './values.js'
import {parseYaml} from './yaml.js'

/** In order of preference. */
export const dataExtensions = ['.yaml', '.yml', '.php']

/** Whether a file has nothing in it but PHP's opening tag and comments. */
export function isBlank(text: string): boolean {
  return /^\s*(?:<\?php(?:\s|(?:\/\/|#)[^\n]*(?![^\n])|\/\*(?:(?!\*\/).)*\*\/)*)?$/s.test(text)
}

export function parseData(text: string, file: string): Entry[] {
  if (isBlank(text)) return []
  return file.endsWith('.php') ? keyedEntries(parsePhp(text, file), file) : parseYaml(text, file)
}

const readEntries = untilChanged((file) => parseData(readText(file), file))

/** Reads the first of a file's spellings, such as `.settings.yaml` and `.settings.php`. */
export function readDataFile([file, ...others]: string[], problems: Problems): Entry[] {
  if (!file) return []
  for (const other of others)
    problems.warn({file: other}, 'This file is ignored: a YAML file of its name is beside it.')
  return problems.attempt({file}, () => readEntries(file)) ?? []
}

import {Problems} from '../problems.js'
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

export function parseData(text: string, file: string, problems?: Problems): Entry[] {
  if (isBlank(text)) return []
  return file.endsWith('.php') ? keyedEntries(parsePhp(text, file), file) : parseYaml(text, file, 1, problems)
}

const readEntries = untilChanged((file) => {
  const doubts = new Problems()
  return {entries: parseData(readText(file), file, doubts), doubts}
})

/** Reads the first of a file's spellings, such as `.settings.yaml` and `.settings.php`. */
export function readDataFile([file, ...others]: string[], problems: Problems): Entry[] {
  if (!file) return []
  for (const other of others)
    problems.warn({file: other}, 'This file is ignored: a YAML file of its name is beside it.')
  const {entries = [], doubts} = problems.attempt({file}, () => readEntries(file)) ?? {}
  for (const doubt of doubts?.list() ?? []) problems.add(doubt)
  return entries
}

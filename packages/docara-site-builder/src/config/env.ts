import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {parse} from 'dotenv'
import type {Place} from '../problems.js'
import {readText} from '../read/text.js'

let fromFile = new Map<string, string>()

/**
 * Puts a site's `.env` into `process.env`, under the real environment, in place of the one loaded before.
 * Returns a function that tells where a variable was set.
 */
export function loadEnv(root: string): (name: string) => Place {
  const file = join(root, '.env')
  const text = existsSync(file) ? readText(file) : ''
  const variables = parse(text)
  for (const [name, value] of fromFile) if (process.env[name] === value) delete process.env[name]
  fromFile = new Map(Object.entries(variables).filter(([name]) => process.env[name] === undefined))
  for (const [name, value] of fromFile) process.env[name] = value

  return (name) => {
    if (!fromFile.has(name)) return {file: root}
    const assignment = new RegExp(`^\\s*(?:export\\s+)?${name}\\b`)
    return {file, line: text.split('\n').findLastIndex((line) => assignment.test(line)) + 1}
  }
}

// Usage: node dist/main.js [SITE] [--category]
import {join, relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {build} from './build.js'

interface Message {
  file?: string | undefined
  line?: number | undefined
  reason: string
}

function print(level: string, {file = '', line = 1, reason}: Message): void {
  console.error(`${relative('.', file)}:${line}: ${level}: ${reason}`)
}

try {
  const {values, positionals} = parseArgs({options: {category: {type: 'boolean'}}, allowPositionals: true})
  const site = resolve(positionals[0] ?? fileURLToPath(new URL('../site', import.meta.url)))
  const files = await build(site, values.category)
  for (const message of files.flatMap((file) => file.messages)) {
    print(message.fatal === false ? 'warning' : 'info', message)
  }
  console.log(`Built ${files.length} pages in ${relative('.', join(site, 'build_local'))}`)
} catch (error) {
  // A failing tag and a broken config both tell their file and line.
  if (Object(error).reason) print('error', error as Message)
  else console.error((error as Error).message)
  process.exitCode = 1
}

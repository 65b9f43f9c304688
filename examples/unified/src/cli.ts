import {fileURLToPath} from 'node:url'
import {VFile} from 'vfile'
import {render} from './processor.js'
import {readPage} from './read-page.js'

const usage = 'Usage: npm start -- [FILE.md]\nWrites the page as HTML to standard output. Without FILE, a sample page.'

function main(args: string[]): number {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(usage)
    return 0
  }
  if (args.length > 1) {
    console.error(usage)
    return 2
  }

  const path = args[0] || fileURLToPath(new URL('../sample.md', import.meta.url))
  const file = new VFile()
  try {
    file.value = readPage(path)
    process.stdout.write(`${render(file)}\n`)
    return 0
  } catch (error) {
    if (!file.messages.some((message) => message === error)) console.error(`${path}: ${(error as Error).message}`)
    return 1
  } finally {
    for (const {line, column, fatal, reason, ruleId} of file.messages) {
      const level = fatal ? 'error' : fatal === false ? 'warning' : 'info'
      console.error(`${path}:${line}:${column}: ${level}: ${reason} [${ruleId}]`)
    }
  }
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})
process.exitCode = main(process.argv.slice(2))

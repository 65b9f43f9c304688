import {VFile} from 'vfile'
import {render, renderWithConfig} from './processor.js'
import {readPage} from './read-page.js'
import {samplePath, writeStyledPage} from './sample.js'

const usage = 'Usage: npm start -- [FILE.md]\nWrites the page as HTML to standard output. Without FILE, a sample page.'

async function main(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(usage)
    return 0
  }
  if (args.length > 1) {
    console.error(usage)
    return 2
  }

  const path = args[0] || samplePath
  const isSample = !args[0]
  const file = new VFile(isSample ? {path} : {})
  try {
    file.value = readPage(path)
    const html = isSample ? await renderWithConfig(file) : render(file)
    process.stdout.write(`${html}\n`)
    if (isSample && process.stdout.isTTY) {
      console.error(`\nThis HTML is made from ${path}\nTo see it with its styles, open ${writeStyledPage(html)}`)
    }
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
process.exitCode = await main(process.argv.slice(2))

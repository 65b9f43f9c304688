#!/usr/bin/env node
import {runCommand} from './run.js'

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})
process.exitCode = await runCommand(process.argv.slice(2))
// A config or a tag may have left a timer or a connection open.
process.stdout.write('', () => process.stderr.write('', () => process.exit()))

#!/usr/bin/env node
import {setFlagsFromString} from 'node:v8'
import {runCommand} from './commands/program.js'
import {handleSignals} from './output/signals.js'

// Inlining micromark's many small functions costs V8 more time than it saves in a build. docs/site-builder/speed.md
// has the figure.
setFlagsFromString('--no-turbo-inlining')

const exit = process.exit.bind(process)
// The first process of a container gets only the signals that it handles.
if (process.pid === 1) handleSignals()

function reportStall(): void {
  console.error('error: A plugin, a tag or the config waits for a promise that never settles. The output is unchanged.')
  process.exitCode = 1
}

process.once('beforeExit', reportStall)
const status = await runCommand(process.argv.slice(2))
process.off('beforeExit', reportStall)
// After a failure, a server or a watcher may be open.
if (status !== 0) process.stderr.write('', () => exit(status))

#!/usr/bin/env node
import {setFlagsFromString} from 'node:v8'
import {runCommand} from './commands/program.js'

// Inlining micromark's many small functions costs V8 more time than it saves in a build.
setFlagsFromString('--no-turbo-inlining')

// A handler runs between turns of the event loop, so a signal never splits the commit of a build.
const exit = process.exit.bind(process)
for (const [signal, status] of Object.entries({SIGHUP: 129, SIGINT: 130, SIGTERM: 143})) {
  process.on(signal, () => exit(status))
}

const status = await runCommand(process.argv.slice(2))
// After a failure, a server or a watcher may be open.
if (status !== 0) process.stderr.write('', () => exit(status))

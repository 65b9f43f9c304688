#!/usr/bin/env node
import {createRequire} from 'node:module'
import {connect} from './lifecycle.js'
import {serve} from './serve.js'

const usage = `Usage: docara-language-server --stdio

The language server for Docara tags in Markdown and MDX. An editor starts it, and talks to it over standard input and
output.`

const {version}: {version: string} = createRequire(import.meta.url)('../../package.json')
const flags = process.argv.slice(2)

if (flags.includes('--version')) console.log(version)
else if (flags.includes('--help')) console.log(usage)
else if (flags.includes('--stdio') || flags.includes('--node-ipc')) serve(connect(), version)
else {
  console.error(usage)
  process.exitCode = 2
}

#!/usr/bin/env node
// A package manager links a command before the package is built, so this one file is not compiled.
import './dist/cli/bin.js'

// `node scripts/check-circles.mjs [FOLDER]`: fails when source files import each other in a circle.
import {relative} from 'node:path'
import {importsOf, root, sources} from './import-graph.mjs'

/** @type {Set<string>} */
const seen = new Set()

/**
 * @param {string} file
 * @param {string[]} trail The files that lead to it.
 * @returns {void}
 */
function visit(file, trail) {
  if (trail.includes(file)) {
    const circle = [...trail.slice(trail.indexOf(file)), file].map((path) => relative(root, path))
    console.error(`These files import each other in a circle:\n  ${circle.join('\n  → ')}`)
    process.exitCode = 1
  } else if (!seen.has(file)) {
    seen.add(file)
    for (const imported of new Set(importsOf(file))) visit(imported, [...trail, file])
  }
}

for (const file of sources) visit(file, [])
if (!process.exitCode) console.log(`No import circles in ${sources.size} files.`)

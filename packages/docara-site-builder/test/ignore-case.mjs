// For `node --import`: makes the working folder keep the case of names but ignore it, as Windows and macOS do.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
import {basename, dirname, join, sep} from 'node:path'

const real = {...fs}
const root = process.cwd()
const isInside = (path) => typeof path === 'string' && path.startsWith(root + sep)

function stored(path) {
  if (!isInside(path)) return path
  const folder = stored(dirname(path))
  const names = real.existsSync(`${folder}${sep}.`) ? real.readdirSync(folder) : []
  return join(folder, names.find((name) => name.toLowerCase() === basename(path).toLowerCase()) ?? basename(path))
}

for (const name of ['exists', 'lstat', 'stat', 'readdir', 'readFile', 'writeFile', 'mkdir', 'rm', 'rmdir']) {
  fs[`${name}Sync`] = (path, ...rest) => real[`${name}Sync`](stored(path), ...rest)
}
fs.renameSync = (from, to) => real.renameSync(stored(from), stored(to))
// Node's own leaves the case as it was given, and these sites have no links.
fs.realpathSync = (path) => (isInside(path) ? path : real.realpathSync(path))
syncBuiltinESMExports()

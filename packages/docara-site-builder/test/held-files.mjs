// For `node --import`: each rename, and each removal of a page, fails `HELD` times as it does on Windows while a
// scanner holds the file.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'

const {renameSync, rmSync} = fs
const tries = new Map()

function hold(path) {
  const count = tries.get(path) ?? 0
  tries.set(path, count + 1)
  const code = ['EPERM', 'EBUSY', 'EACCES'][count % 3]
  if (count < Number(process.env.HELD)) throw Object.assign(new Error(`${code}: held`), {code})
}

fs.renameSync = (from, to) => {
  hold(from)
  renameSync(from, to)
}
fs.rmSync = (path, options) => {
  if (path.endsWith('.html')) hold(path)
  rmSync(path, options)
}
syncBuiltinESMExports()

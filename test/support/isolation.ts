// A test of something packed proves nothing if a package that it lacks can be found elsewhere.
import {existsSync, readdirSync, readlinkSync, realpathSync} from 'node:fs'
import {dirname, join, resolve, sep} from 'node:path'
import {mustRun} from './files'

function linksIn(folder: string): string[] {
  return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
    const path = join(folder, entry.name)
    return entry.isDirectory() ? linksIn(path) : entry.isSymbolicLink() ? [path] : []
  })
}

/** Throws if a Node that a test starts in `folder` could load a package from outside it. */
export function assertIsolated(folder: string) {
  const real = realpathSync(folder)
  const isOutside = (path) => !`${path}${sep}`.startsWith(`${real}${sep}`)
  const holdsPackage = (path) => existsSync(path) && readdirSync(path).some((name) => !name.startsWith('.'))
  // Node's own answer covers the folders above, NODE_PATH and the global folders.
  const searched = JSON.parse(mustRun(process.execPath, ['-p', 'JSON.stringify(require.resolve.paths("a"))'], real))
  const ways = [
    ...searched.filter((path) => isOutside(path) && holdsPackage(path)),
    ...linksIn(real).filter((link) => isOutside(resolve(dirname(link), readlinkSync(link))))
  ]
  if (ways.length > 0) throw new Error(`${folder} can reach foreign packages, through:\n${ways.join('\n')}`)
}

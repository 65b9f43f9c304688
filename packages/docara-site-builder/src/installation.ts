// Where the builder and the packages under it are installed.
import {existsSync, readdirSync, readFileSync, realpathSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {stampOf, statOf} from 'remark-docara-tags/internal-files'
import {hash} from './hash.js'

/** The folder of a package, as Node would find it from `folder`. */
function packageFolder(name: string, folder: string): string | undefined {
  const installed = join(folder, 'node_modules', name)
  if (existsSync(installed)) return realpathSync(installed)
  return dirname(folder) === folder ? undefined : packageFolder(name, dirname(folder))
}

/** The builder's folder, and those of this project's packages under it, each with the names of its dependencies. */
export function ownPackages(): Map<string, string[]> {
  const found = new Map([[fileURLToPath(new URL('..', import.meta.url)), [] as string[]]])
  for (const [folder, names] of found) {
    const {dependencies, peerDependencies} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    // A tarball names this project's packages as peers.
    const peers = Object.keys(peerDependencies ?? {}).filter((name) => name.includes('docara'))
    names.push(...Object.keys(dependencies ?? {}), ...peers)
    for (const name of names.filter((dependency) => dependency.includes('docara'))) {
      const inner = packageFolder(name, folder)
      if (inner && !found.has(inner)) found.set(inner, [])
    }
  }
  return found
}

/** Changes with the code of this project's packages, and with each install of the others. */
function codeStamps([folder, names]: [string, string[]]): string[] {
  const built = readdirSync(join(folder, 'dist'), {recursive: true, encoding: 'utf8'}).filter((file) =>
    file.endsWith('.js')
  )
  const manifests = names.map((name) => {
    const beside = join(folder, 'node_modules', name, 'package.json')
    return stampOf(statOf(beside)) || stampOf(statOf(join(packageFolder(name, folder) ?? folder, 'package.json')))
  })
  return [...built.map((file) => stampOf(statOf(join(folder, 'dist', file)))), ...manifests]
}

export const themeFolder = fileURLToPath(new URL('../theme', import.meta.url))
const themeStamps = readdirSync(themeFolder, {recursive: true, encoding: 'utf8'}).map((file) =>
  stampOf(statOf(join(themeFolder, file)))
)

export const builderVersion = hash([...[...ownPackages()].flatMap(codeStamps), ...themeStamps].join())

// Makes a new project depend on the builder in a way that needs nothing outside the project's folder.
import {execSync} from 'node:child_process'
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join, resolve} from 'node:path'
import {messageOf} from 'docara-tag-registry/internal'
import {isInside} from 'remark-docara-tags/internal-files'
import {ownPackages} from '../installation.js'
import {InputError} from '../problems.js'

type Specs = Record<string, string>

export interface Manifest {
  name?: string
  version?: string
  private?: boolean
  type?: string
  scripts?: Specs
  dependencies?: Specs
  devDependencies?: Specs
}

const tarballFolder = 'vendor'
const builderName = 'docara-site-builder'

function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** Brings the tarballs that npm has installed from elsewhere into the project. They stay the same files. */
function adoptTarballs(root: string, manifest: Manifest): void {
  const lockFile = join(root, 'package-lock.json')
  if (!existsSync(lockFile)) return
  let lock = readFileSync(lockFile, 'utf8')
  for (const specs of [manifest.dependencies ?? {}, manifest.devDependencies ?? {}]) {
    for (const [name, spec] of Object.entries(specs)) {
      const tarball =
        name.includes('docara') && /^file:.*\.tgz$/.test(spec) && resolve(root, spec.slice('file:'.length))
      if (!tarball || isInside(root, tarball) || !existsSync(tarball)) continue
      mkdirSync(join(root, tarballFolder), {recursive: true})
      copyFileSync(tarball, join(root, tarballFolder, basename(tarball)))
      specs[name] = `file:${tarballFolder}/${basename(tarball)}`
      lock = lock.replace(/"file:([^"]+)"/g, (whole, path: string) =>
        resolve(root, path) === tarball ? JSON.stringify(specs[name]) : whole
      )
    }
  }
  writeFileSync(lockFile, lock)
}

/** Packs the running builder and this project's packages under it. */
function packInto(root: string): Specs {
  const destination = join(root, tarballFolder)
  const specs: Specs = {}
  const folders = [...ownPackages().keys()]
  const scratch = mkdtempSync(join(tmpdir(), 'docara-pack-'))
  mkdirSync(destination, {recursive: true})
  try {
    // pnpm makes files of one content hard links of each other, on which `npm pack` can stall. Copies have none.
    const copies = folders.map((folder, index) => {
      const copy = join(scratch, String(index))
      cpSync(folder, copy, {recursive: true, dereference: true, filter: (path) => basename(path) !== 'node_modules'})
      return `./${index}`
    })
    // On Windows only a shell can start npm, so the command holds no path of the user's.
    execSync(`npm pack --ignore-scripts --loglevel=error --pack-destination . ${copies.join(' ')}`, {
      cwd: scratch,
      stdio: 'pipe'
    })
    for (const name of readdirSync(scratch).filter((name) => name.endsWith('.tgz'))) {
      copyFileSync(join(scratch, name), join(destination, name))
    }
  } catch (error) {
    throw new InputError(
      {file: destination},
      `Cannot pack the builder into the project, which takes npm: ${messageOf(error)}`
    )
  } finally {
    rmSync(scratch, {recursive: true, force: true})
  }
  for (const {name = '', version} of folders.map(readManifest))
    specs[name] = `file:${tarballFolder}/${name}-${version}.tgz`
  return specs
}

export function addOwnPackages(root: string, manifest: Manifest): void {
  if (manifest.dependencies?.[builderName] ?? manifest.devDependencies?.[builderName]) {
    adoptTarballs(root, manifest)
    return
  }
  const specs = packInto(root)
  const missing = Object.entries(specs).filter(([name]) => !manifest.dependencies?.[name])
  manifest.devDependencies = {...Object.fromEntries(missing), ...manifest.devDependencies}
}

import {cpSync, existsSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {messageOf} from 'docara-tag-registry/internal'
import {slugOf} from '../collections/shorthand.js'
import {codeExtensions} from '../config/site-code.js'
import {displayPath, InputError} from '../problems.js'
import {addOwnPackages, type Manifest} from './own-packages.js'

const starter = fileURLToPath(new URL('../../starter', import.meta.url))
const scripts = {
  dev: 'docara dev',
  build: 'docara build --env production --strict',
  preview: 'docara preview --env production'
}
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'preserve',
  target: 'es2023',
  types: ['node']
}
const ignored = ['node_modules/', 'build_*/', '.env']

function readManifest(file: string, name: string): Manifest {
  try {
    return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {name, private: true, type: 'module'}
  } catch (error) {
    throw new InputError({file}, `${messageOf(error)}. Nothing was written.`)
  }
}

function writeJson(file: string, value: object): void {
  writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`)
}

function addIgnored(file: string): void {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : ''
  const missing = ignored.filter((line) => !text.split(/\r?\n/).includes(line))
  writeFileSync(file, text.replace(/(?<=.)$/, '\n') + missing.map((line) => `${line}\n`).join(''))
}

export function init(root: string): void {
  const names = [...codeExtensions.map((extension) => `docara.config${extension}`), 'config.php', 'source']
  const taken = names.map((name) => join(root, name)).find(existsSync)
  if (taken) throw new InputError({file: taken}, 'This already exists, so nothing was written. Choose another folder.')
  const manifestFile = join(root, 'package.json')
  const manifest = readManifest(manifestFile, slugOf(basename(root), '-').replace(/[^\w-]/g, '') || 'site')

  manifest.scripts = {...scripts, ...manifest.scripts}
  addOwnPackages(root, manifest)
  cpSync(starter, root, {recursive: true, force: false})
  writeJson(manifestFile, manifest)
  if (!existsSync(join(root, 'tsconfig.json'))) writeJson(join(root, 'tsconfig.json'), {compilerOptions})
  addIgnored(join(root, '.gitignore'))

  const isHere = root === process.cwd()
  const folder = displayPath(root).replace(/^.*[^\p{L}\p{N}_./\\:-].*$/u, '"$&"')
  const steps = [
    ...(isHere ? [] : [`cd ${folder}`]),
    ...(existsSync(join(root, 'node_modules/docara-site-builder')) ? [] : ['npm install']),
    'npx docara dev'
  ]
  console.log(
    `Your new site is in ${isHere ? 'this folder' : `the folder ${folder}`}. To see it, run: ${steps.join(' && ')}`
  )
}

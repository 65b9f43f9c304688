import {existsSync, readdirSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {loadSiteConfig} from '../config/load.js'
import {FileServer} from '../dev/file-server.js'
import {InputError, Problems} from '../problems.js'
import {isFolder} from '../read/files.js'
import type {BuildOptions} from '../stages.js'
import {showProblems} from './report.js'

function isBuilt(folder: string): boolean {
  return existsSync(join(folder, 'index.html'))
}

function nothingBuilt({out, env}: BuildOptions): InputError {
  const parent = dirname(out)
  const names = isFolder(parent) ? readdirSync(parent) : []
  const other = names.find((name) => name.startsWith('build_') && isBuilt(join(parent, name)))
  const build = `Run "docara build${env === 'local' ? '' : ` --env ${env}`}" first`
  const choice = other ? `, or see ${other} with "docara preview --env ${other.slice('build_'.length)}"` : ''
  return new InputError({file: out}, `Nothing is built here. ${build}${choice}.`)
}

export async function preview(options: BuildOptions & {port?: number}): Promise<boolean> {
  const {root, out, env, port} = options
  const problems = new Problems()
  const {basePath} = await loadSiteConfig({root, env}, problems)
  if (problems.has('error')) {
    showProblems({problems: problems.list()})
    return false
  }
  if (!isBuilt(out)) throw nothingBuilt(options)
  const server = new FileServer(out)
  server.basePath = basePath
  await server.listen(port)
  server.announce()
  return true
}

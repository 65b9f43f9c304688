// The package managers that an install is tried with. They come from the registry, and stay for the next run.
import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {fromRoot, mustRun, run, shellEnv, writeFiles} from '../support/files'

const folder = fromRoot('node_modules/.cache/clients')
const inFolder = (path) => join(folder, 'node_modules', path)

export function installClients() {
  const dependencies = {
    npm11: 'npm:npm@11',
    npm12: 'npm:npm@12',
    pnpm10: 'npm:pnpm@10',
    'pnpm-newest': 'npm:pnpm@latest',
    bun: '1',
    node: '24'
  }
  // These fetch their own binary, from the registry.
  const allowScripts = {bun: true, node: true, pnpm: true}
  writeFiles(folder, {'package.json': JSON.stringify({private: true, dependencies, allowScripts})})
  if (!existsSync(inFolder('.package-lock.json'))) mustRun('npm', ['install', '--no-audit', '--no-fund'], folder)
}

/** Each client's script and its word for installing. npm 12 needs a newer Node than the project does. */
export const clients = {
  'npm 11': {command: 'npm11/bin/npm-cli.js', add: ['install', '--prefer-offline', '--no-audit']},
  'npm 12': {command: 'npm12/bin/npm-cli.js', add: ['install', '--prefer-offline', '--no-audit'], path: 'node/bin'},
  'pnpm 10': {command: 'pnpm10/bin/pnpm.cjs', add: ['add']},
  'the newest pnpm': {command: 'pnpm-newest/pnpm', add: ['add']},
  bun: {command: '.bin/bun', add: ['add']}
}

export function add(name, args, project) {
  const {command, add, path} = clients[name]
  const PATH = [...(path ? [inFolder(path)] : []), shellEnv().PATH].join(delimiter)
  return run('env', [`PATH=${PATH}`, inFolder(command), ...add, ...args], project)
}

import {mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {type Files, fromRoot, run, tempFolder} from '../support/files'

/** A folder for remark-cli to run in. `packages` names those to link, by the folder that has them installed. */
export function remarkProject(files: Files, packages: Record<string, string[]>) {
  const folder = tempFolder(files)
  mkdirSync(join(folder, 'node_modules'))
  for (const [from, names] of Object.entries(packages)) {
    for (const name of names) symlinkSync(fromRoot(from, 'node_modules', name), join(folder, 'node_modules', name))
  }
  const cli = fromRoot('test/node_modules/remark-cli/cli.js')
  return {
    folder,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    remark: (command: string) => run(process.execPath, [cli, ...command.split(' ').slice(1), '--no-color'], folder)
  }
}

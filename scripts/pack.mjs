// `npm run pack -- DIR`: writes a tarball of each package that is not private. They install together, with no script.
import {execFileSync} from 'node:child_process'
import {mkdirSync, readdirSync, readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {root} from './workspace.mjs'

const [folder] = process.argv.slice(2)
if (!folder) {
  console.error('Usage: npm run pack -- DIR')
  process.exit(2)
}

const destination = resolve(folder)
mkdirSync(destination, {recursive: true})
for (const name of readdirSync(join(root, 'packages'))) {
  const cwd = join(root, 'packages', name)
  if (JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).private) continue
  const args = ['pack', '--ignore-scripts', '--loglevel=error', '--pack-destination', destination]
  const tarball = execFileSync('npm', args, {cwd, encoding: 'utf8', shell: process.platform === 'win32'})
  console.log(join(destination, tarball.trim()))
}

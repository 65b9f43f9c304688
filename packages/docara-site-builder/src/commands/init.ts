import {cpSync, existsSync, writeFileSync} from 'node:fs'
import {join, relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {displayPath, InputError} from '../problems.js'

const starter = fileURLToPath(new URL('../../starter', import.meta.url))

/** Lets an editor type the site's code, although the site has no node_modules. */
function tsconfigFor(root: string): string {
  const packages = ['docara-site-builder', 'remark-docara-tags', 'remark-docara-tags/tags', 'hastscript']
  const paths = packages.map((name) => {
    const types = fileURLToPath(import.meta.resolve(name)).replace(/\.js$/, '.d.ts')
    return [name, [`./${relative(root, types).replaceAll('\\', '/')}`]]
  })
  const typeRoots = [relative(root, join(starter, '../node_modules/@types')).replaceAll('\\', '/')]
  const checks = {strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', target: 'es2023', types: ['node']}
  return `${JSON.stringify({compilerOptions: {...checks, typeRoots, paths: Object.fromEntries(paths)}}, null, 2)}\n`
}

export function init(root: string): void {
  const taken = ['docara.config.ts', 'config.php', 'source'].map((name) => join(root, name)).find(existsSync)
  if (taken) throw new InputError({file: taken}, 'This already exists, so nothing was written. Choose another folder.')
  cpSync(starter, root, {recursive: true, force: false})
  for (const [name, text] of Object.entries({'tsconfig.json': tsconfigFor(root), '.gitignore': 'build_*/\n.env\n'})) {
    if (!existsSync(join(root, name))) writeFileSync(join(root, name), text)
  }
  console.log(`Started a site in ${displayPath(root)}. See it with: npm run site -- dev ${displayPath(root)}`)
}

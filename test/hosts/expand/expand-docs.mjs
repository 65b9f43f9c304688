import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {expand} from './expand.mjs'

rmSync('expanded', {recursive: true, force: true})
cpSync('docs', 'expanded', {recursive: true})
for (const name of readdirSync('docs', {recursive: true})) {
  const path = `docs/${name}`
  if (/\.mdx?$/.test(name)) writeFileSync(`expanded/${name}`, await expand({path, value: readFileSync(path)}))
}

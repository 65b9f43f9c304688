// At a release: add a folder named after its commit, with `programs.mjs` and `pages/`, and run `node record.mjs FOLDER`
// on that commit. What it records never changes.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

export async function runRelease(name) {
  const folder = new URL(`${name}/`, import.meta.url)
  const {programs, render} = await import(new URL('programs.mjs', folder).href)
  const pages = readdirSync(new URL('pages', folder)).map((page) => [
    page,
    render(readFileSync(new URL(`pages/${page}`, folder), 'utf8'))
  ])
  const results = []
  for (const [program, run] of Object.entries(programs)) results.push([program, await run()])
  return JSON.parse(JSON.stringify(Object.fromEntries([...pages, ...results])))
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const name = process.argv[2]
  writeFileSync(
    new URL(`${name}/recorded.json`, import.meta.url),
    `${JSON.stringify(await runRelease(name), null, 2)}\n`
  )
}

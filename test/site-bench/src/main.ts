// The site builder beside Eleventy, as whole processes that take turns on one generated site.

import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {availableParallelism, cpus, tmpdir} from 'node:os'
import {join} from 'node:path'
import {median, pairedRatio, sample} from '../../bench/dist/measure.js'
import {addEleventy, eleventyCli} from './eleventy.js'
import {generateSite} from './generate.js'
import {builderCli, edit, expectIn, measureBuild, timeProcess, timeReloads} from './measure.js'

const rounds = 5
const saves = 9

function row(name: string, seconds: number, base: number, baseName: string): string {
  return `| ${name} | ${seconds.toFixed(seconds < 1 ? 3 : 2)} s | ${(seconds / base).toFixed(seconds < base / 10 ? 3 : 2)} × ${baseName} |`
}

const folder = mkdtempSync(join(tmpdir(), 'docara-bench-'))
try {
  const [root, largeRoot] = [join(folder, 'site'), join(folder, 'large')]
  const {pages, bytes, edited} = generateSite(root, 5)
  addEleventy(root)
  const times = {eleventy: [] as number[], cold: [] as number[], again: [] as number[]}
  for (let round = 0; round < rounds; round++) {
    for (const output of ['build_eleventy', 'build_local']) rmSync(join(root, output), {recursive: true, force: true})
    times.eleventy.push(timeProcess(root, [eleventyCli, '--quiet']))
    times.cold.push(timeProcess(root, [builderCli, 'build', '--strict']))
    const text = edit(edited.source)
    times.again.push(timeProcess(root, [builderCli, 'build', '--strict']))
    expectIn(join(root, 'build_local', edited.output), text)
  }
  const withLlms = join(folder, 'llms')
  generateSite(withLlms, 5)
  writeFileSync(
    join(withLlms, 'config.php'),
    readFileSync(join(root, 'config.php'), 'utf8').replace('];', ", 'llms' => true];")
  )
  const coldBuild = (site: string) => (): number => {
    rmSync(join(site, 'build_local'), {recursive: true, force: true})
    return timeProcess(site, [builderCli, 'build', '--strict'])
  }
  const llms = pairedRatio(sample([coldBuild(withLlms), coldBuild(root)], rounds))
  expectIn(join(withLlms, 'build_local/llms.txt'), 'index.md')
  for (const sign of ['class="token', 'aria-current']) expectIn(join(root, 'build_eleventy', edited.output), sign)
  const reloads = await timeReloads(root, edited.source, edited.output, saves)
  const largeSite = generateSite(largeRoot, 50)
  const large = await measureBuild(largeRoot)

  const [eleventy, cold] = [median(times.eleventy), median(times.cold)]
  const memory = large.bytes ? `, ${(large.bytes / 1e9).toFixed(2)} GB at most` : ''
  console.log(`## Site builder

${pages} pages, ${(bytes / 1e6).toFixed(1)} MB of Markdown. Medians of ${rounds} builds and ${saves} saves; the large site is built once.
Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}.

| Case | Time | Ratio |
| --- | --- | --- |
${row('Eleventy 3, with a sidebar and highlighting', eleventy, eleventy, 'Eleventy')}
${row('Cold build, search index included', cold, eleventy, 'Eleventy')}
| Cold build with \`llms\` | | ${llms} × the cold build |
${row('Build again after one page changed', median(times.again), eleventy, 'Eleventy')}
${row('`dev`, from saving a page to the reload', median(reloads), eleventy, 'Eleventy')}
${row(`${largeSite.pages} pages in 50 categories${memory}`, large.seconds, cold, 'the cold build')}
`)
} finally {
  rmSync(folder, {recursive: true, force: true})
}

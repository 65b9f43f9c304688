// The builders of the two checkouts in the arguments, each on its own copy of one generated site.
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {printComparison, sample} from '../../bench/dist/measure.js'
import {generateSite} from './generate.js'
import {cliOf, edit, expectIn, timeProcess} from './measure.js'

const rounds = 15

const folder = mkdtempSync(join(tmpdir(), 'docara-bench-'))
try {
  const builders = process.argv.slice(2).map((checkout, index) => {
    const root = join(folder, String(index))
    const {edited} = generateSite(root, 5)
    const build = (): number => 1000 * timeProcess(root, [cliOf(checkout), 'build', '--strict'])
    return {
      cold(): number {
        rmSync(join(root, 'build_local'), {recursive: true, force: true})
        return build()
      },
      again(): number {
        const text = edit(edited.source)
        const time = build()
        expectIn(join(root, 'build_local', edited.output), text)
        return time
      }
    }
  })
  const times = (kind: 'cold' | 'again'): number[][] =>
    sample(
      builders.map((builder) => builder[kind]),
      rounds
    )
  printComparison('Site builder, in ms', [
    ['Cold build, search index included', times('cold')],
    ['Build again after one page changed', times('again')]
  ])
} finally {
  rmSync(folder, {recursive: true, force: true})
}

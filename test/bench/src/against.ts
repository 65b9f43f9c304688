// Today's code beside that of another checkout. The two take turns, so a busy machine slows both alike.
import {execFileSync} from 'node:child_process'
import {cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {entries, importRounds, timeImport} from './import-time.js'
import {installPacked} from './install.js'
import {type Comparison, type Job, printComparison, repository, sample, timed} from './measure.js'
import {remark, weigh} from './size.js'

interface Run {
  /** Today's, then the other. */
  checkouts: string[]
  scratch: string
}

function checkOut(commit: string, folder: string): string {
  const run = (command: string, args: string[], cwd: string): void =>
    void execFileSync(command, args, {cwd, stdio: ['ignore', 2, 2]})
  // A name such as a branch's means something only in this repository.
  const hash = execFileSync('git', ['rev-parse', '--verify', `${commit}^{commit}`], {cwd: repository, encoding: 'utf8'})
  run('git', ['clone', '--quiet', '--shared', '--no-checkout', '.', folder], repository)
  run('git', ['checkout', '--quiet', '--detach', hash.trim()], folder)
  run(process.execPath, ['scripts/run.mjs', 'typecheck'], folder)
  return folder
}

/**
 * Imports a copy of one of today's benchmarks that finds the packages of `checkout`. The plugin knows other syntax
 * extensions by identity, so with remark from another install it would not take its short cuts.
 */
function importFor<Module>(checkout: string, scratch: string, name: string): Promise<Module> {
  const folder = mkdtempSync(join(scratch, 'copy-'))
  for (const path of ['dist', 'package.json']) {
    cpSync(join(repository, 'test/bench', path), join(folder, 'bench', path), {recursive: true})
  }
  symlinkSync(join(repository, 'test/bench/node_modules'), join(folder, 'bench/node_modules'), 'junction')
  symlinkSync(join(checkout, 'test/node_modules'), join(folder, 'node_modules'), 'junction')
  return import(pathToFileURL(join(folder, 'bench/dist', name)).href)
}

function raceVersions(title: string, versions: Job[][]): void {
  const rows = (versions[0] ?? []).map(({name, rounds}, index): Comparison => {
    const runs = versions.flatMap((jobs) => jobs[index]?.run ?? [])
    // Two versions differ far less than two rivals do.
    return [name, sample(runs.map(timed), 4 * rounds)]
  })
  printComparison(title, rows)
}

export const groups: Record<string, (run: Run) => void | Promise<void>> = {
  async speed({checkouts, scratch}) {
    const copies = checkouts.map((checkout) => importFor<typeof import('./speed.js')>(checkout, scratch, 'speed.js'))
    raceVersions(
      'Page, in ms',
      (await Promise.all(copies)).map(({speedJobs}) => speedJobs())
    )
  },
  async reuse({checkouts, scratch}) {
    const copies = checkouts.map((checkout) => importFor<typeof import('./reuse.js')>(checkout, scratch, 'reuse.js'))
    const versions = (await Promise.all(copies)).map(({reuseJobs}) => reuseJobs(mkdtempSync(join(scratch, 'parts-'))))
    raceVersions('Ten pages, in ms', versions)
  },
  size({checkouts, scratch}) {
    const projects = checkouts.map((checkout, index) => {
      const project = join(scratch, `project-${index}`)
      mkdirSync(project)
      installPacked(project, remark, checkout)
      return project
    })
    const added = (name: string): number[][] =>
      projects.map((project) => [(weigh(project, [name])[1] - weigh(project, [])[1]) / 1000])
    const times = (name: string): number[][] =>
      sample(
        projects.map((project) => () => timeImport(project, remark, name)),
        importRounds
      )
    printComparison(
      'Added to a bundle, in kB gzipped',
      entries.map((name) => [`\`${name}\``, added(name)])
    )
    printComparison(
      'Import, after remark’s, in ms',
      entries.map((name) => [`\`${name}\``, times(name)])
    )
  },
  site({checkouts}) {
    execFileSync(process.execPath, [join(repository, 'test/site-bench/dist/against.js'), ...checkouts], {
      stdio: 'inherit'
    })
  }
}

/** `other` is a commit, or the folder of a checkout that is built, which is only read. */
export async function benchmarkAgainst(other: string, chosen: string[]): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'docara-against-'))
  try {
    const folder = resolve(process.env.INIT_CWD ?? '.', other)
    const earlier = existsSync(join(folder, 'pnpm-workspace.yaml'))
      ? folder
      : checkOut(other, join(scratch, 'checkout'))
    console.log(`Earlier is ${other}. A ratio under 1 favours today.\n`)
    for (const name of chosen) await groups[name]?.({checkouts: [repository, earlier], scratch})
  } finally {
    rmSync(scratch, {recursive: true, force: true})
  }
}

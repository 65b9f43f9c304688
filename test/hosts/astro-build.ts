import {join} from 'node:path'
import {fromRoot, run} from '../support/files'
import {startDevServer} from './auto-fixture'

// Astro 7 needs a newer Node than the tests do.
export const astroNode = fromRoot('examples/astro/node_modules/node/bin/node')

/** A production build. `printed` are the integration's lines, without their time and label. */
export function build(folder, ...flags) {
  const result = run(astroNode, [join(folder, 'node_modules/astro/bin/astro.mjs'), 'build', ...flags], folder)
  const printed = [...result.output.matchAll(/\[remark-docara-tags\] (.*)/g)].map(([, line]) => line).sort()
  return {...result, printed, places: printed.map((line) => line.replace(/:\d+: .* \[(.*)\]$/, ' $1'))}
}

export function mustBuild(folder, ...flags) {
  const result = build(folder, ...flags)
  if (result.status !== 0) throw new Error(`The build failed:\n${result.output}`)
  return result
}

export const devServer = (folder) =>
  startDevServer(
    folder,
    (port) => ['node_modules/astro/bin/astro.mjs', 'dev', '--host', '127.0.0.1', '--port', port],
    astroNode
  )

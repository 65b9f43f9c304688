import {execFileSync} from 'node:child_process'
import {cpus} from 'node:os'
import {fileURLToPath} from 'node:url'
import {benchmarkAgainst, groups} from './against.js'
import {benchmarkAstro} from './astro.js'
import {benchmarkCommand} from './command.js'
import {benchmarkEditor} from './editor.js'
import {benchmarkLimits} from './limits.js'
import {benchmarkReuse} from './reuse.js'
import {benchmarkSize} from './size.js'
import {benchmarkSpeed} from './speed.js'
import {benchmarkStreaming} from './streaming.js'

const parts: Record<string, () => void | Promise<void>> = {
  speed: benchmarkSpeed,
  reuse: benchmarkReuse,
  command: benchmarkCommand,
  limits: benchmarkLimits,
  size: benchmarkSize,
  streaming: benchmarkStreaming,
  astro: benchmarkAstro,
  editor: benchmarkEditor,
  site() {
    const script = fileURLToPath(new URL('../../site-bench/dist/main.js', import.meta.url))
    execFileSync(process.execPath, [script], {stdio: 'inherit'})
  }
}

const args = process.argv.slice(2)
const other = args[0] === 'against' ? args[1] : undefined
const [known, named] = other ? [Object.keys(groups), args.slice(2)] : [Object.keys(parts), args]
const chosen = named.length > 0 ? named : known
if (chosen.every((name) => known.includes(name))) {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`)
  if (other) await benchmarkAgainst(other, chosen)
  else for (const name of chosen) await parts[name]?.()
} else {
  console.error(`Usage: npm run bench -- [${Object.keys(parts).join('] [')}]`)
  console.error(`       npm run bench -- against COMMIT|FOLDER [${Object.keys(groups).join('] [')}]`)
  process.exitCode = 2
}

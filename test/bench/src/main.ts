import {execFileSync} from 'node:child_process'
import {cpus} from 'node:os'
import {fileURLToPath} from 'node:url'
import {benchmarkAstro} from './astro.js'
import {benchmarkEditor} from './editor.js'
import {benchmarkLimits} from './limits.js'
import {benchmarkReuse} from './reuse.js'
import {benchmarkSize} from './size.js'
import {benchmarkSpeed} from './speed.js'
import {benchmarkStreaming} from './streaming.js'

const parts: Record<string, () => void | Promise<void>> = {
  speed: benchmarkSpeed,
  reuse: benchmarkReuse,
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

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)
if (chosen.every((name) => Object.hasOwn(parts, name))) {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`)
  for (const name of chosen) await parts[name]?.()
} else {
  console.error(`Usage: npm run bench -- [${Object.keys(parts).join('] [')}]`)
  process.exitCode = 2
}

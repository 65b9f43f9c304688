import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {median, printTable} from './measure.js'
import {ordinaryPage} from './pages.js'

const modules = fileURLToPath(new URL('../../../examples/astro/node_modules', import.meta.url))
const pageCount = 900
const rounds = 5
const tags = '\n!callout tip Before you start\nMake a **backup**, with !kbd[Ctrl+S].\n!endcallout\n'

const files: Record<string, string> = {
  'package.json': '{"type": "module"}',
  'docara.config.ts': "import {allTags} from 'remark-docara-tags/tags'\nexport default {tags: allTags}",
  'src/content.config.js': `import {glob} from 'astro/loaders'
    import {defineCollection} from 'astro:content'
    export const collections = {docs: defineCollection({loader: glob({base: './src/docs', pattern: '*.md'})})}`,
  'src/pages/[id].astro': `---
    import {getCollection, render} from 'astro:content'
    export const getStaticPaths = async () =>
      (await getCollection('docs')).map((page) => ({params: {id: page.id}, props: {page}}))
    const {Content} = await render(Astro.props.page)\n---\n<html><head></head><body><Content /></body></html>`
}

function createSite(): string {
  const site = mkdtempSync(join(tmpdir(), 'docara-astro-bench-'))
  const pages = Array.from({length: pageCount}, (_, index): [string, string] => [
    `src/docs/page-${index}.md`,
    ordinaryPage(index) + (index % 10 === 0 ? tags : '')
  ])
  for (const [name, text] of [...Object.entries(files), ...pages]) {
    mkdirSync(dirname(join(site, name)), {recursive: true})
    writeFileSync(join(site, name), text)
  }
  mkdirSync(join(site, 'node_modules'))
  for (const name of ['astro', 'remark-docara-tags']) symlinkSync(join(modules, name), join(site, 'node_modules', name))
  return site
}

/** The seconds of one whole build with no cache. Throws unless the tags are rendered just when they should be. */
function build(site: string, withTags: boolean, syntaxHighlight: 'shiki' | false): number {
  const head = withTags ? "import docaraTags from 'remark-docara-tags/astro'\n" : ''
  const settings = `markdown: ${JSON.stringify({syntaxHighlight})}, integrations: [${withTags ? 'docaraTags()' : ''}]`
  writeFileSync(join(site, 'astro.config.mjs'), `${head}export default {${settings}}`)
  for (const name of ['dist', '.astro', 'tmp', 'node_modules/.astro', 'node_modules/.vite']) {
    rmSync(join(site, name), {recursive: true, force: true})
  }
  mkdirSync(join(site, 'tmp'))

  const start = performance.now()
  execFileSync(join(modules, 'node/bin/node'), [join(modules, 'astro/bin/astro.mjs'), 'build', '--silent'], {
    cwd: site,
    env: {...process.env, ASTRO_TELEMETRY_DISABLED: '1', TMPDIR: join(site, 'tmp')}
  })
  const seconds = (performance.now() - start) / 1000

  const pages = Array.from({length: pageCount}, (_, index) =>
    readFileSync(join(site, `dist/page-${index}/index.html`), 'utf8')
  )
  const rendered = pages.filter((html) => html.includes('<kbd')).length
  if (rendered !== (withTags ? pageCount / 10 : 0)) throw new Error(`${rendered} pages have their tags`)
  return seconds
}

/** Whole Astro builds of one site, with the integration and without it. */
export function benchmarkAstro(): void {
  const site = createSite()
  try {
    const rows = (['shiki', false] as const).map((highlight) => {
      const [plain, withTags]: [number[], number[]] = [[], []]
      for (let round = 0; round < rounds; round++) {
        for (const integrated of round % 2 ? [true, false] : [false, true]) {
          const times = integrated ? withTags : plain
          times.push(build(site, integrated, highlight))
        }
      }
      const ratio = median(withTags.map((seconds, round) => seconds / (plain[round] ?? Number.NaN)))
      const name = highlight ? 'Code is highlighted' : 'No highlighting'
      return [name, `${median(plain).toFixed(2)} s`, `${median(withTags).toFixed(2)} s`, ratio.toFixed(2)]
    })
    console.log(`An Astro build of ${pageCount} pages, one in ten with tags, with no cache; median of ${rounds}\n`)
    printTable(['Site', 'Without the integration', 'With it', 'Ratio'], rows)
  } finally {
    rmSync(site, {recursive: true, force: true})
  }
}

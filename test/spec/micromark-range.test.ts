// The other tests run on the newest micromark in range. This one runs the spec on the oldest.
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {build} from 'esbuild'
import {expect, test} from 'vitest'
import {fromRoot, tempFolder} from '../support/files'
import {examples} from './examples'

const oldest = {
  micromark: '4.0.0',
  'micromark-core-commonmark': '2.0.0',
  'micromark-util-subtokenize': '2.0.0',
  'mdast-util-from-markdown': '2.0.0'
}

test('the spec holds on micromark 4.0.0', async () => {
  const outfile = join(tempFolder(), 'pipeline.mjs')
  const {metafile} = await build({
    absWorkingDir: fromRoot('test'),
    entryPoints: ['support/pipeline.ts'],
    alias: Object.fromEntries(Object.keys(oldest).map((name) => [name, `${name}-oldest`])),
    bundle: true,
    format: 'esm',
    platform: 'node',
    metafile: true,
    outfile
  })
  for (const [name, version] of Object.entries(oldest)) {
    const used = Object.keys(metafile.inputs).flatMap((path) => path.split(`.pnpm/${name}@`)[1]?.split('/')[0] ?? [])
    expect([...new Set(used)], name).toEqual([version])
  }

  const {render, htmlTree} = await import(pathToFileURL(outfile).href)
  for (const {name, markdown, html, warnings} of examples) {
    for (const page of [markdown, `${markdown}\n`.replaceAll('\n', '\r\n')]) {
      const result = render(page)
      expect([htmlTree(result.html), result.warnings], name).toEqual([htmlTree(html), warnings])
    }
  }
})

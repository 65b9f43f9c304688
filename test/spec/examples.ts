import {readFileSync} from 'node:fs'

const spec = readFileSync(new URL('spec.md', import.meta.url), 'utf8')

export const exampleCount = spec.match(/^`{8} example /gm).length

const all = [...spec.matchAll(/^`{8} example (\S+).*\n([\s\S]*?)\n`{8}$/gm)].map(([, name, body]) => {
  const [markdown, html, warnings = ''] = body.replaceAll('→', '\t').replaceAll('⍽', '\u00a0').split('\n.\n')
  return {name, markdown, html, warnings: warnings.split(/\s+/).filter(Boolean)}
})

export const examples = all.filter(({name}) => !name.startsWith('reuse-'))
export const reuseExamples = all.filter(({name}) => name.startsWith('reuse-'))

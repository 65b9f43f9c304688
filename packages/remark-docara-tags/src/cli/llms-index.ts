// What `llms.txt` says of a folder, which has no menu to go by.
import {basename, resolve} from 'node:path'
import {attempt} from '../core/attempt.js'
import {readText} from '../files/stored-page.js'
import type {LlmsIndex, LlmsLink} from '../plain/llms.js'

/** `links` are by the names of their copies. The home page names the site, or else package.json does. */
export function indexOf(links: Map<string, LlmsLink>, source: string): LlmsIndex {
  const names = [...links.keys()]
  const home = links.get(names.find((name) => /^(?:index|readme)\.md$/i.test(name)) ?? '')
  const manifest: Record<string, unknown> = Object(attempt(() => JSON.parse(readText(resolve('package.json')) ?? '')))
  const title = home?.title ?? String(manifest.name ?? basename(resolve(source)))

  const sections = new Map<string, LlmsLink[]>()
  for (const name of names) {
    const section = name.includes('/')
      ? name
          .replace(/\/.*/, '')
          .replace(/[-_]+/g, ' ')
          .replace(/^./, (first) => first.toUpperCase())
      : 'Docs'
    if (!sections.get(section)?.push(links.get(name) as LlmsLink)) sections.set(section, [links.get(name) as LlmsLink])
  }
  return {
    title,
    summary: home?.description || String(manifest.description || `The documentation of ${title}.`),
    sections
  }
}

// A preview of one folder, driven as VS Code drives it.
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import MarkdownIt from 'markdown-it'
import {onTestFinished, vi} from 'vitest'
import {tempFolder, writeFiles} from '../../../test/support/files'
import {Pages} from '../src/preview/pages.js'
import {showTags} from '../src/preview/plugin.js'

/** With what VS Code adds to it, and with `$…$` for the syntax of another extension. */
export function createMarkdownIt(): MarkdownIt {
  const md = new MarkdownIt({html: true, highlight: (code, lang) => `[${lang}]${code}`})
  md.inline.ruler.before('escape', 'math', (state, silent) => {
    const [whole, math] = /^\$([^$]+)\$/.exec(state.src.slice(state.pos)) ?? []
    if (!whole) return false
    if (!silent) state.push('html_inline', '', 0).content = `<math>${math}</math>`
    state.pos += whole.length
    return true
  })
  md.core.ruler.push('lines', ({tokens}) => {
    for (const token of tokens) if (token.map && token.type !== 'inline') token.attrSet('data-line', `${token.map[0]}`)
  })
  return md
}

export const withTag = (tag: string) => ({'docara.config.mjs': `export default {tags: [${tag}]}`})

const built = (name) => fileURLToPath(new URL(`../dist/preview/${name}`, import.meta.url))
const scripts = {relayFile: built('relay.js'), workerFile: built('worker.js')}
/** No machine is so slow that it reaches these. */
const ample = {loadMs: 100_000, pageMs: 100_000, patienceMs: 200_000}

export function openPreview(files = {}, {trusted = (folder) => [folder], limits = {}} = {}) {
  const folder = tempFolder(files)
  const unsavedTexts = new Map()
  let onRefresh = () => {}
  const refresh = vi.fn(() => onRefresh())
  const refreshAfter = (act) =>
    new Promise<void>((resolve) => {
      onRefresh = resolve
      act()
    })
  const host = {...scripts, unsavedTexts, trustedFolders: () => trusted(folder), refresh}
  const pages = new Pages(host, {...ample, ...limits})
  onTestFinished(() => pages.dispose())
  const md = showTags(createMarkdownIt(), pages)
  const render = (text, name = 'page.md') =>
    md.renderer.render(md.parse(text, {}), md.options, {currentDocument: {scheme: 'file', fsPath: join(folder, name)}})
  const changed = (name) => refreshAfter(() => pages.filesChanged([join(folder, name)]))
  return {
    folder,
    pages,
    render,
    refreshes: () => refresh.mock.calls.length,
    /** Renders, waits for the refresh that is due, and renders again. */
    settled: (text) => refreshAfter(() => render(text)).then(() => render(text)),
    /** Renders now and after each refresh, until the preview matches. */
    async shows(text, pattern, name?) {
      let html = ''
      const draw = () => (html = render(text, name))
      for (let refreshed = refreshAfter(draw); !pattern.test(html); refreshed = refreshAfter(draw)) await refreshed
      return html
    },
    /** Saves a file. Resolves when the preview is refreshed. */
    change(name, text) {
      writeFiles(folder, {[name]: text})
      return changed(name)
    },
    /** The same, without saving it. */
    edit(name, text) {
      unsavedTexts.set(join(folder, name), text)
      return changed(name)
    }
  }
}

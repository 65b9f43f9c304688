import {readFileSync} from 'node:fs'

function read(url: string | URL): string {
  return readFileSync(new URL(url, import.meta.url), 'utf8')
}

const styles = ['frame', 'menus', 'search', 'widths', 'content', 'code'].map((name) => `../../theme/styles/${name}.css`)
// They share one module's scope, so each stands after those that it imports. The first may replace the page.
const scripts = [
  ...['not-found', 'storage', 'theme', 'menus', 'copy', 'copy-page', 'outline'],
  ...['words', 'hit', 'search-index', 'search']
]

function readScript(name: string): string {
  return read(`../browser/${name}.js`).replace(/^import .*\n/gm, '')
}

/** What goes into `assets/docara`. */
export const themeFiles: Record<string, () => string> = {
  'theme.css': () => [...styles, import.meta.resolve('remark-docara-tags/style.css')].map(read).join('\n'),
  // The import stands here, so that a site's own layout needs only the one script.
  'theme.js': () => `import './tags.js'\n${scripts.map(readScript).join('\n')}`,
  'tags.js': () => read(import.meta.resolve('remark-docara-tags/client'))
}

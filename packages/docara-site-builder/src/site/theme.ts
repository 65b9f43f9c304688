import {readFileSync} from 'node:fs'

function read(url: string | URL): string {
  return readFileSync(new URL(url, import.meta.url), 'utf8')
}

const styles = ['frame', 'menus', 'search', 'widths', 'content', 'code'].map((name) => `../../theme/styles/${name}.css`)
// They share one module's scope. The first may replace the page that the others work on.
const scripts = ['not-found', 'theme', 'search', 'copy', 'copy-page', 'outline'].map((name) => `../browser/${name}.js`)

/** What goes into `assets/docara`. */
export const themeFiles: Record<string, () => string> = {
  'theme.css': () => [...styles, import.meta.resolve('remark-docara-tags/style.css')].map(read).join('\n'),
  // The import stands here, so that a site's own layout needs only the one script.
  'theme.js': () => `import './tags.js'\n${scripts.map(read).join('\n')}`,
  'tags.js': () => read(import.meta.resolve('remark-docara-tags/client'))
}

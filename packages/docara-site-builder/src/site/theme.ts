import {readFileSync} from 'node:fs'

function read(url: string | URL): string {
  return readFileSync(new URL(url, import.meta.url), 'utf8')
}

const styles = ['frame', 'menus', 'search', 'widths', 'content', 'code'].map((name) => `../../theme/styles/${name}.css`)

/** What goes into `assets/docara`. */
export const themeFiles: Record<string, () => string> = {
  'theme.css': () => [...styles, import.meta.resolve('remark-docara-tags/style.css')].map(read).join('\n'),
  // The import stands here, so that a site's own layout needs only the one script.
  'theme.js': () => `import './tags.js'\n${read('../browser/theme.js')}`,
  'tags.js': () => read(import.meta.resolve('remark-docara-tags/client'))
}

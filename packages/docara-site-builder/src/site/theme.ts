import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

export const themeFolder = fileURLToPath(new URL('../../theme', import.meta.url))
export const themeScript = fileURLToPath(new URL('../browser/theme.js', import.meta.url))

/** The theme's styles and the tags', as one file. */
export function themeStyles(): string {
  const own = ['frame', 'menus', 'search', 'widths', 'content'].map((name) => `${themeFolder}/styles/${name}.css`)
  const tags = fileURLToPath(import.meta.resolve('remark-docara-tags/style.css'))
  return [...own, tags].map((file) => readFileSync(file, 'utf8')).join('\n')
}

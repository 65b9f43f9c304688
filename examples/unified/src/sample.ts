import {readFileSync, writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

export const samplePath: string = fileURLToPath(new URL('../sample/page.md', import.meta.url))

/** Writes the sample as a page that needs no other file, and gives its URL. */
export function writeStyledPage(html: string): string {
  const sheets = [import.meta.resolve('remark-docara-tags/style.css'), '../sample/page.css']
  const url = new URL('sample.html', import.meta.url)
  writeFileSync(
    url,
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Components in Markdown</title>
<style>${sheets.map((sheet) => readFileSync(new URL(sheet, import.meta.url), 'utf8')).join('')}</style>
<main>${html}</main>
</html>
`
  )
  return url.href
}

// The rival's set-up: the same Markdown, with highlighting and a sidebar of the page's category.
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {write} from './generate.js'

export const eleventyCli = fileURLToPath(new URL('../node_modules/@11ty/eleventy/cmd.cjs', import.meta.url))
const highlighter = pathToFileURL(createRequire(import.meta.url).resolve('@11ty/eleventy-plugin-syntaxhighlight'))

const config = `import highlight from '${highlighter}'

export default function (config) {
  config.addPlugin(highlight)
  config.addGlobalData('layout', 'page.njk')
  config.addCollection('sidebars', (api) => {
    const sidebars = {}
    for (const {url, data} of api.getAll()) {
      const [, language, category, folder] = url.split('/')
      const sidebar = (sidebars[language + '/' + category] ??= {})
      ;(sidebar[folder] ??= []).push({url, title: data.title})
    }
    return sidebars
  })
  config.addFilter('category', (url) => url.split('/').slice(1, 3).join('/'))
  return {markdownTemplateEngine: false, dir: {input: 'source/docs', includes: '../../eleventy', output: 'build_eleventy'}}
}
`

const layout = `<!doctype html>
<html><head><meta charset="utf-8"><title>{{ title }}</title></head><body>
<nav><ul>{% for folder, items in collections.sidebars[page.url | category] %}<li>{{ folder }}<ul>
{% for item in items %}<li><a href="{{ item.url }}"{% if item.url == page.url %} aria-current="page"{% endif %}>{{ item.title }}</a></li>
{% endfor %}</ul></li>{% endfor %}</ul></nav>
<main>{{ content | safe }}</main>
</body></html>
`

export function addEleventy(root: string): void {
  write(join(root, 'eleventy.config.mjs'), config)
  write(join(root, 'eleventy/page.njk'), layout)
}

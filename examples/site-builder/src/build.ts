import {cpSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {builtinTags} from 'remark-docara-tags'
import {loadConfig} from 'remark-docara-tags/config'
import type {VFile} from 'vfile'
import {readCollections} from './collection.js'
import {layout, redirect} from './layout.js'
import {createRenderer} from './markdown.js'
import {landing, menusFor, menuTree} from './menu.js'

/** Builds the site in the folder `site` into `site/build_local`. Gives the pages' files, which hold the warnings. */
export async function build(site: string, category?: boolean): Promise<VFile[]> {
  const {config, tags = builtinTags} = await loadConfig(site, {stopAt: site})
  const docs = join(site, 'docs')
  const out = join(site, 'build_local')
  const collections = readCollections(docs).map((one) => ({...one, tree: menuTree(one.language, one.pages)}))

  const write = (url: string, html: string): void => {
    const folder = join(out, decodeURIComponent(url))
    mkdirSync(folder, {recursive: true})
    writeFileSync(join(folder, 'index.html'), html)
  }
  rmSync(out, {recursive: true, force: true})
  cpSync(fileURLToPath(import.meta.resolve('remark-docara-tags/style.css')), join(out, 'tags.css'))
  cpSync(join(site, 'style.css'), join(out, 'style.css'))

  // Every URL is known before any page is rendered, so that links can be checked.
  const urls = new Map<string, string>()
  for (const {language, pages, assets} of collections) {
    for (const {file, url} of pages) urls.set(pathToFileURL(file.path).href, url)
    for (const name of assets) {
      const {href} = pathToFileURL(join(docs, language, name))
      urls.set(href, href.slice(pathToFileURL(docs).href.length))
      cpSync(join(docs, language, name), join(out, language, name))
    }
  }

  const render = createRenderer(tags, urls)
  const siteName = String(config.siteName ?? 'Documentation')
  for (const {language, pages, tree} of collections) {
    for (const page of pages) {
      const translations = collections.map((other): [string, string] => {
        const url = other.tree.url + page.url.slice(tree.url.length)
        return [other.language, other.pages.some((twin) => twin.url === url) ? url : landing(other.tree)]
      })
      const menus = menusFor(page, tree, category ?? config.category === true)
      const content = render(page.file)
      write(page.url, layout({siteName, language, page, content, menus, translations, home: landing(tree)}))
    }
  }
  const first = collections.find(({language}) => language === config.defaultLocale) ?? collections[0]
  if (first) write('/', redirect(landing(first.tree)))
  return collections.flatMap(({pages}) => pages.map(({file}) => file))
}

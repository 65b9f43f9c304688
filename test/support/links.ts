import {existsSync, readFileSync} from 'node:fs'
import {dirname, relative, resolve} from 'node:path'
import GithubSlugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'
import {bareParser} from './pipeline'

const parse = (file) => bareParser.parse(readFileSync(file, 'utf8'))

export function linksOf(file) {
  const urls = []
  visit(parse(file), ({type, url, value}) => {
    if (url) urls.push(url)
    if (type === 'html') urls.push(...(value.match(/(?<=\b(?:src|href)=")[^"]+/g) ?? []))
  })
  return urls
}

/** Whether a file, and the heading that the URL names in it, are there. */
export function leadsSomewhere(url, from) {
  const [path, anchor] = url.split('#')
  const target = path ? resolve(dirname(from), path) : from
  if (!anchor || !existsSync(target)) return existsSync(target)
  const slugger = new GithubSlugger()
  return parse(target).children.some((node) => node.type === 'heading' && slugger.slug(textOf(node)) === anchor)
}

/** A page's links that lead nowhere, or out of `root`. Those to the web are not followed. */
export function brokenLinks(file, root) {
  const leaves = (url) => relative(root, resolve(dirname(file), url)).startsWith('..')
  return linksOf(file).filter((url) => !/^https?:/.test(url) && (leaves(url) || !leadsSomewhere(url, file)))
}

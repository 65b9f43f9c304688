// In a tag that is written in Markdown, a path leads from the file in which someone wrote it.
import {dirname} from 'node:path'
import type {TagRegistry} from 'docara-tag-registry'
import {escapeRegex} from 'docara-tag-registry/internal'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import type {TagFile} from '../core/tag-file.js'
import {rebase} from '../files/rebase.js'
import {asHtml} from './fill.js'
import type {Origin, Origins} from './origins.js'
import {changeUrls} from './urls.js'

const beforePath = `(?:[(<"'=]|: |!(?:include|snippet)[ [])`

/** A URL or path that starts with the value of an attribute leads from the file in which the tag stands. */
export function folderOfUrl(url: string, {use, from, folder}: Origin, origins: Origins): string {
  if (!use) return folder
  const hasPath = (start: string): boolean => new RegExp(beforePath + escapeRegex(start)).test(use.file.text)
  const isGiven = Object.entries(use.variables).some(
    ([name, value]) =>
      value &&
      value !== use.file.defaults[name] &&
      (url.startsWith(value) || url.startsWith(asHtml(value))) &&
      hasPath(`!var[${name}]`) &&
      (url === value || !hasPath(url))
  )
  return isGiven ? folderOfUrl(url, origins.at(from), origins) : folder
}

/** Has the URLs of the element around a tag's text lead from the page. */
export function rebaseWrapper(tag: TagNode, file: TagFile, tags: TagRegistry, origins: Origins): void {
  const ofFile = Object.values({...file.defaults, ...tags.get(tag.name)?.baseAttrs})
  changeUrls(tag, (url) => {
    const folder = ofFile.includes(url) ? dirname(file.path) : folderOfUrl(url, origins.at(tag.position), origins)
    return folder === origins.page.folder ? url : rebase(url, folder, origins.page.folder)
  })
}

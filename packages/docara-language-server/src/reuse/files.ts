// The files that a page names, under the rules of the build.
import {dirname} from 'node:path'
import {type FileRules, headingsOf, readFile, regionsIn, resolvePath} from 'remark-docara-tags/internal-editor'
import {EditedPage, type Home} from '../page/page.js'
import type {Variables} from './expand.js'

/** A section or a region. */
export interface Fragment {
  name: string
  /** Counted from 0. */
  line: number
}

export function isMarkdown(path: string): boolean {
  return /\.(?:mdx?|markdown)$/i.test(path)
}

/** Nothing where the build would refuse the file. */
export function textOf(path: string, rules: FileRules | undefined): string | undefined {
  try {
    return rules && readFile(path, path, rules, new Map())
  } catch {
    return undefined
  }
}

export function pathFrom({path}: Home, written: string, root: string): string {
  return resolvePath(written, path ? dirname(path) : root, root)
}

export function sectionsIn(text: string, {settings, dialect}: EditedPage, variables: Variables): Fragment[] {
  const headings = headingsOf(new EditedPage(text, settings, dialect).tree, variables)
  return [...headings].map(([name, {heading}]) => ({name, line: (heading.position?.start.line ?? 1) - 1}))
}

export function regionsOf(text: string): Fragment[] {
  return regionsIn(text.split('\n')).flatMap(({name, start}) => (name ? {name, line: start} : []))
}

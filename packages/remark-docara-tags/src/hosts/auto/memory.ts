import type {VFile} from 'vfile'
import {pathOf, storedText} from '../page-text.js'

/** What a build knows of the pages that it has compiled, so that it prints each warning once. */
export interface Memory {
  /** Notes that a page is being compiled, and forgets the warnings of its earlier texts. */
  visit(file: VFile): void
  /** Whether this text of the file has yet to give the warning. From now on it has. */
  isNew(path: string, text: string, warning: string): boolean
}

const pages = new Map<string, {text: string; warnings: Set<string>}>()

/** For hosts that compile in one process and keep no cache. */
export const processMemory: Memory = {
  visit(file): void {
    const page = pages.get(pathOf(file))
    if (page && page.text !== storedText(file)) pages.delete(pathOf(file))
  },
  isNew(path, text, warning): boolean {
    const known = pages.get(path)
    const page = known?.text === text ? known : {text, warnings: new Set<string>()}
    pages.set(path, page)
    if (page.warnings.has(warning)) return false
    page.warnings.add(warning)
    return true
  }
}

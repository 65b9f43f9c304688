// Finds a site's templates by name: its own, those of `viewHintPaths`, and the theme's.
import {existsSync} from 'node:fs'
import {join, resolve} from 'node:path'
import type {TemplateSource} from '../blade/engine.js'
import type {SiteConfig} from '../config/load.js'
import {themeFolder} from '../installation.js'
import {Problems} from '../problems.js'
import {isFolder, listFiles} from '../read/files.js'
import {splitFrontMatter} from '../read/front-matter.js'
import {readText} from '../read/text.js'
import type {Sources} from '../site/sources.js'

export const componentFolder = '_core/_components'

/** The templates in `source` and in the folders of `viewHintPaths`. */
export function listTemplates(config: SiteConfig, sources: Sources, output: string, problems: Problems): string[] {
  const hinted = Object.values(config.viewHintPaths)
    .map((folder) => resolve(config.root, folder))
    .filter(isFolder)
    .flatMap((folder) => listFiles(folder, output, problems).map((path) => join(folder, path)))
  return [
    ...sources.templates.map((path) => join(config.source, path)),
    ...hinted.filter((file) => file.endsWith('.edge'))
  ]
}

export class TemplateFiles implements TemplateSource {
  readonly #config: SiteConfig
  readonly #files = new Map<string, string | undefined>()

  constructor(config: SiteConfig) {
    this.#config = config
  }

  /** The paths, without an extension, that a name may stand for. The site's come before the theme's. */
  #stems(name: string): string[] {
    const {root, source, viewHintPaths} = this.#config
    const isComponent = name.startsWith('x-')
    const [path = '', hint] = name
      .slice(isComponent ? 2 : 0)
      .split('::')
      .reverse()
    const hinted = hint === undefined ? undefined : viewHintPaths[hint]
    if (hint !== undefined && typeof hinted !== 'string') throw new Error(`"${hint}" is not a key of viewHintPaths.`)
    const folders = hinted
      ? [resolve(root, hinted)]
      : [source, themeFolder].map((folder) => join(folder, isComponent ? componentFolder : ''))
    const stems = folders.map((folder) => join(folder, path.replaceAll('.', '/')))
    return isComponent ? stems.flatMap((stem) => [stem, join(stem, 'index')]) : stems
  }

  find(name: string): string | undefined {
    if (!this.#files.has(name)) {
      const files = this.#stems(String(name)).map((stem) => `${stem}.edge`)
      this.#files.set(name, files.find(existsSync))
    }
    return this.#files.get(name)
  }

  /** Whether a template exists only as Blade. */
  isUnported(name: string): boolean {
    return !this.find(name) && this.#stems(name).some((stem) => existsSync(`${stem}.blade.php`))
  }

  require(name: string): string {
    const file = this.find(name)
    if (file) return file
    const expected = `${this.#stems(String(name))[0]}.edge`.replace(`${this.#config.root}/`, '')
    const subject = String(name).startsWith('x-') ? `component <${name}>` : `template "${name}"`
    throw new Error(`The ${subject} was not found. ${this.isUnported(name) ? 'Port it to' : 'Expected'} ${expected}.`)
  }

  read(file: string): string {
    const {body, bodyLine} = splitFrontMatter(readText(file), file, new Problems())
    // A comment in place of the front matter keeps the lines true.
    return bodyLine > 1 ? `{{--${'\n'.repeat(bodyLine - 2)}--}}\n${body}` : body
  }
}

// Finds templates by name, and compiles them with Edge.
import {existsSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {Edge, EdgeError} from 'edge.js'
import type {CompiledTemplate} from 'edge.js/types'
import type {Parser} from 'edge-parser'
import {bundle, codeExtensions, useBundle} from '../config/bundle.js'
import type {SiteConfig} from '../config/load.js'
import type {Component} from '../config/types.js'
import {InputError, messageOf, Problems} from '../problems.js'
import {splitFrontMatter} from '../read/front-matter.js'
import {lineAt, readText} from '../read/text.js'
import type {Sources} from '../site/sources.js'
import {themeFolder} from '../site/theme.js'
import {createDirectives} from './directives.js'
import {Emitter} from './emitter.js'
import {type DirectiveSyntax, Lexer} from './lexer.js'
import {freeNames, watchGlobals, withVariablesFirst} from './names.js'

const componentFolder = '_core/_components'

/** Edge's own tags that Blade has nothing in place of. */
const edgeTags = new Set(['let', 'assign', 'eval'])

export interface ComponentCode {
  /** Changes with the code. */
  key: string
  byName: Map<string, Component>
}

/** The config's components, and those in files such as `_core/_components/badge.ts`. */
export async function loadComponents(sources: Sources, config: SiteConfig, problems: Problems): Promise<ComponentCode> {
  const code: ComponentCode = {key: '', byName: new Map()}
  for (const path of sources.all) {
    const extension = path.startsWith(`${componentFolder}/`) && codeExtensions.find((end) => path.endsWith(end))
    if (!extension) continue
    const name = path.slice(componentFolder.length + 1, -extension.length)
    // Docara sites keep browser scripts here too: plain JavaScript counts only beside a template.
    if (extension.endsWith('js') && !sources.all.has(`${componentFolder}/${name}.edge`)) continue
    const file = join(config.source, path)
    try {
      const module = await bundle(file)
      const component = await useBundle(module, (exports) => exports.default)
      if (typeof component === 'function') code.byName.set(name.replaceAll('/', '.'), component as Component)
      code.key += module.url
    } catch (error) {
      problems.caught(error, {file})
    }
  }
  for (const [name, component] of Object.entries(config.components)) code.byName.set(name, component)
  return code
}

export class Views {
  readonly edge = new Edge()
  readonly config: SiteConfig
  /** What `@cached` has rendered. */
  readonly fragments = new Map<string, WeakMap<object, string>>()
  readonly #components: ComponentCode
  readonly #files = new Map<string, string | undefined>()
  readonly #compiled = new Map<string, CompiledTemplate | InputError>()

  constructor(config: SiteConfig, components: ComponentCode) {
    this.config = config
    this.#components = components
    const directives = createDirectives(config)
    for (const [tagName, {compile}] of directives) {
      this.edge.registerTag({
        tagName,
        block: true,
        seekable: true,
        compile: (parser, buffer, token) => compile(new Emitter(parser, buffer, token))
      })
    }
    const syntaxOf = (name: string): DirectiveSyntax | undefined =>
      directives.get(name) ?? (edgeTags.has(name) ? {args: 'required'} : undefined)
    let globalNames = new Set<string>()
    this.edge.compiler.tokenizeRaw = (source, file = '', parser?: Parser) => {
      if (parser) {
        freeNames(parser)
        globalNames = watchGlobals(parser)
      }
      return new Lexer(source, file, syntaxOf).tokenize()
    }
    this.edge.processor.process(
      'compiled',
      ({compiled}) => `const $state = state, $template = template;\n${withVariablesFirst(compiled, globalNames)}`
    )
  }

  /** The paths, without an extension, that a name may stand for. The site's come before the theme's. */
  #stems(name: string): string[] {
    const isComponent = name.startsWith('x-')
    const [path = '', hint] = name
      .slice(isComponent ? 2 : 0)
      .split('::')
      .reverse()
    const hinted = hint === undefined ? undefined : this.config.viewHintPaths[hint]
    if (hint !== undefined && typeof hinted !== 'string') throw new Error(`"${hint}" is not a key of viewHintPaths.`)
    const folders = hinted
      ? [resolve(this.config.root, hinted)]
      : [this.config.source, themeFolder].map((folder) => join(folder, isComponent ? componentFolder : ''))
    const stems = folders.map((folder) => join(folder, path.replaceAll('.', '/')))
    return isComponent ? stems.flatMap((stem) => [stem, join(stem, 'index')]) : stems
  }

  find(name: string): string | undefined {
    if (!this.#files.has(name))
      this.#files.set(
        name,
        this.#stems(String(name))
          .map((stem) => `${stem}.edge`)
          .find(existsSync)
      )
    return this.#files.get(name)
  }

  /** Whether a template exists only as Blade. */
  isUnported(name: string): boolean {
    return !this.find(name) && this.#stems(name).some((stem) => existsSync(`${stem}.blade.php`))
  }

  require(name: string): string {
    const file = this.find(name)
    if (file) return file
    const expected = `${this.#stems(String(name))[0]}.edge`.replace(`${this.config.root}/`, '')
    const subject = String(name).startsWith('x-') ? `component <${name}>` : `template "${name}"`
    throw new Error(`The ${subject} was not found. ${this.isUnported(name) ? 'Port it to' : 'Expected'} ${expected}.`)
  }

  componentCode(name: string): Component | undefined {
    return name.startsWith('x-') ? this.#components.byName.get(name.slice(2)) : undefined
  }

  /** An error's message without the names that only compiled code has. */
  describe(error: unknown): string {
    return messageOf(error).replaceAll('$state.', '').trim()
  }

  compile(file: string): CompiledTemplate {
    const compiled = this.#compiled.get(file) ?? this.#compileFile(file)
    this.#compiled.set(file, compiled)
    if (compiled instanceof InputError) throw compiled
    return compiled
  }

  #compileFile(file: string): CompiledTemplate | InputError {
    let source = ''
    try {
      const {body, bodyLine} = splitFrontMatter(readText(file), file, new Problems())
      // A comment in place of the front matter keeps the lines true.
      source = bodyLine > 1 ? `{{--${'\n'.repeat(bodyLine - 2)}--}}\n${body}` : body
      return this.edge.compiler.compileRaw(source, file)
    } catch (error) {
      if (error instanceof InputError) return error
      const line = error instanceof EdgeError ? error.line : lineAt(source, Math.max(source.search(/\bout\b/), 0))
      const isPhp = /\$\w+->|\[\s*'[^']*'\s*=>/.test(source.split('\n')[line - 1] ?? '')
      const advice = isPhp ? " Expressions are JavaScript: page.title, {name: 'value'}." : ''
      return new InputError({file, line}, `Invalid template: ${this.describe(error)}.${advice}`)
    }
  }
}

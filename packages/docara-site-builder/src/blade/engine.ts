// Blade's syntax with JavaScript expressions. This folder knows templates and their names, and nothing of sites.
import {InputError} from '../problems.js'
import {compileTemplate, type Template, type Variables} from './compile.js'
import {createDirectives, type Extensions} from './directives.js'
import type {DirectiveDefinition} from './emitter.js'

/** Where templates come from. A name is such as `layouts.post`, or `x-` and a component's. */
export interface TemplateSource {
  find(name: string): string | undefined
  /** As `find`, but throws an error that says where the file should be. */
  require(name: string): string
  read(file: string): string
}

export interface EngineOptions extends Extensions {
  templates: TemplateSource
  /** What `@env` and `@production` test. */
  env: string
  /** The code behind a component, by its name without the `x-`. */
  components: Map<string, (props: Variables, globals: Variables) => unknown>
}

/** What outlives the rendering of one page. */
export class Engine {
  readonly options: EngineOptions
  /** What `@cached` has rendered. */
  readonly fragments = new Map<string, WeakMap<object, string>>()
  readonly #directives: Map<string, DirectiveDefinition>
  readonly #compiled = new Map<string, Template | InputError>()

  constructor(options: EngineOptions) {
    this.options = options
    this.#directives = createDirectives(options)
  }

  compile(file: string): Template {
    let compiled = this.#compiled.get(file)
    try {
      compiled ??= compileTemplate(this.options.templates.read(file), file, this.#directives)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      compiled = error
    }
    this.#compiled.set(file, compiled)
    if (compiled instanceof InputError) throw compiled
    return compiled
  }
}

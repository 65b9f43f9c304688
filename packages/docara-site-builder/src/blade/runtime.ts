// The state of one page's rendering. Compiled templates call these methods.
import {isThenable} from 'docara-tag-registry/internal'
import {Html, toHtml} from '../html.js'
import {InputError, type Place, type Problems} from '../problems.js'
import {Attributes, classNames, namesOf} from './attribute-bag.js'
import {describeError, javaScriptHint, type Variables} from './compile.js'
import type {Engine} from './engine.js'
import {doubtAbout, type Turn, turnsOf} from './loop.js'

type Body = () => string

/** A layout that is chosen outside the template, and the section that the template's loose text fills. */
export interface Wrapping {
  layout?: string | undefined
  section: string
}

// Unicode sets these noncharacters aside for a program's own use.
const parentMark = '\uFDD0parent\uFDD1'
const stackMarks = /\uFDD0stack:(.*?)\uFDD1/g
const maxDepth = 100

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
}

export class Runtime {
  /** The sections that have been printed, and how often. */
  readonly yielded = new Map<string, number>()
  readonly #engine: Engine
  readonly #problems: Problems
  /** The places and ids of `@once` that have been met. */
  readonly #met = new Set<string>()
  readonly #globals: Variables
  readonly #sections = new Map<string, string>()
  readonly #stacks = new Map<string, string>()
  /** The named slots of the components whose bodies are being rendered. */
  readonly #slots: Variables[] = []
  /** For each template that is being rendered, the layout that it extends. */
  readonly #frames: {layout?: Body}[] = []

  constructor(engine: Engine, globals: Variables, problems: Problems) {
    this.#engine = engine
    this.#globals = globals
    this.#problems = problems
  }

  /** Renders a whole page from a template file. */
  page(file: string, wrapping?: Wrapping): string {
    const output = this.#render(file, {...this.#globals}, wrapping)
    return this.#stacks.size > 0 || output.includes('\uFDD0')
      ? output.replace(stackMarks, (_, name: string) => this.#stacks.get(name) ?? '')
      : output
  }

  /** What a template gives a section, or else its loose text, without its layout. */
  content(file: string, section: string): string {
    this.#frames.push({})
    const output = this.#engine.compile(file)(this, {...this.#globals})
    return this.yield(section, new Html(output.trim()))
  }

  #render(file: string, state: Variables, wrapping?: Wrapping): string {
    if (this.#frames.length >= maxDepth) throw new Error('Templates include or extend each other without end.')
    const frame: {layout?: Body} = {}
    this.#frames.push(frame)
    let output = this.#engine.compile(file)(this, state)
    if (wrapping?.layout && !frame.layout) this.extend(state, wrapping.layout)
    if (wrapping && frame.layout && output.trim() && !this.#sections.has(wrapping.section)) {
      this.#sections.set(wrapping.section, output.trim())
      output = ''
    }
    const result = frame.layout ? output.trim() + frame.layout() : output
    this.#frames.pop()
    return result
  }

  escape(value: unknown): string {
    return toHtml(value)
  }

  rethrow(error: unknown, file: string, line: number): never {
    throw error instanceof InputError ? error : new InputError({file, line}, describeError(error))
  }

  /** Gives `state` back, with a warning if it lacks a variable that is spelled as in PHP. */
  holderOf(state: Variables, name: string, file: string, line: number): Variables {
    if (!(name in state)) {
      this.#problems.warn({file, line}, `Nothing sets ${name}: write ${name.slice(1)}. ${javaScriptHint}`)
    }
    return state
  }

  unsupported(name: string, file: string, line: number): void {
    const advice = `Supply it under "directives" or "conditions" in the config, or write @@${name} for the text.`
    this.#problems.warn({file, line}, `Blade's @${name} is not run, so it is printed. ${advice}`)
  }

  isFirst(place: string, id: string = place): boolean {
    return !this.#met.has(id) && Boolean(this.#met.add(id))
  }

  isEnv(...names: (string | string[])[]): boolean {
    return names.flat().includes(this.#engine.options.env)
  }

  extend(scope: Variables, name: string, data?: Variables): string {
    const file = this.#engine.options.templates.require(name)
    const frame = this.#frames.at(-1)
    if (this.#frames.length >= maxDepth - 1) throw new Error('Templates include or extend each other without end.')
    if (frame) frame.layout = () => this.#render(file, {...scope, ...data})
    return ''
  }

  /** A template runs before its layout, so the first content for a section wins; `@parent` lets the next one in. */
  section(body: Body, endedBy: string, place: Place, name: string, value?: unknown): string {
    const yields = this.yielded.get(name)
    const content = body() + toHtml(value)
    const first = this.#sections.get(name)
    const isDropped = first !== undefined && !first.includes(parentMark) && !['@overwrite', '@append'].includes(endedBy)
    if (isDropped && this.yielded.get(name) !== yields) {
      const after = endedBy === '@show' ? `, and put @yield('${name}') after it` : ''
      const advice = `To put it round the page's text, end the section with @overwrite in place of ${endedBy}${after}.`
      this.#problems.inform(
        place,
        `The text round @yield('${name}') is dropped, as the page has filled "${name}" already. ${advice}`
      )
    }
    if (first === undefined || endedBy === '@overwrite') this.#sections.set(name, content)
    else this.#sections.set(name, endedBy === '@append' ? first + content : first.split(parentMark).join(content))
    return endedBy === '@show' ? this.yield(name) : ''
  }

  parent(): string {
    return parentMark
  }

  yield(name: string, fallback?: unknown): string {
    this.yielded.set(name, (this.yielded.get(name) ?? 0) + 1)
    return this.#sections.get(name)?.replaceAll(parentMark, '') ?? toHtml(fallback)
  }

  hasSection(name: string): boolean {
    return Boolean(this.#sections.get(name)?.trim())
  }

  include(scope: Variables, name: string, data?: Variables): string {
    if (Array.isArray(data)) throw new Error("Write an include's data as an object: {name: 'value'}.")
    return this.#render(this.#engine.options.templates.require(name), Object.assign(scope, data))
  }

  includeIf(scope: Variables, name: string, data?: Variables): string {
    return this.includeWhen(scope, true, this.#engine.options.templates.find(name), name, data)
  }

  includeWhen(scope: Variables, wanted: boolean, test: unknown, name: string, data?: Variables): string {
    return Boolean(test) === wanted ? this.include(scope, name, data) : ''
  }

  includeFirst(scope: Variables, names: string[], data?: Variables): string {
    return this.include(scope, names.find((name) => this.#engine.options.templates.find(name)) ?? String(names), data)
  }

  /** `name` is a template's name, or `x-` and a component's. */
  component(body: Body, name: string, attributes: Variables = {}): string {
    const props = Object.fromEntries(Object.entries(attributes).map(([key, value]) => [camelCase(key), value]))
    this.#slots.push(props)
    props.slot = new Html(body().trim())
    this.#slots.pop()
    const result = name.startsWith('x-')
      ? this.#engine.options.components.get(name.slice(2))?.(props, this.#globals)
      : undefined
    if (result instanceof Html || typeof result === 'string') return toHtml(result)
    if (isThenable(result)) throw new Error(`The code of <${name}> must not be async.`)
    const state = {...this.#globals, attributes: new Attributes(attributes), ...props, ...(result as object)}
    return this.#render(this.#engine.options.templates.require(name), state).trim()
  }

  slot(body: Body, name: string, value?: unknown): string {
    const slots = this.#slots.at(-1)
    if (!slots || !name) throw new Error('A slot needs a name, and a component round it.')
    slots[camelCase(name)] = new Html(body().trim() + toHtml(value))
    return ''
  }

  /** `@props({size: 'small'})` or `@props(['title'])`: sets defaults, and takes the names out of `attributes`. */
  props(state: Variables, declared: Variables | (string | Variables)[]): void {
    const list = [declared].flat().map((item) => (typeof item === 'string' ? {[item]: undefined} : item))
    const defaults: Variables = Object.assign({}, ...list)
    for (const [name, value] of Object.entries(defaults)) {
      if (state[name] === undefined || state[name] === this.#globals[name]) state[name] = value
    }
    if (state.attributes instanceof Attributes) {
      state.attributes = state.attributes.filter((name) => !Object.hasOwn(defaults, camelCase(name)))
    }
  }

  /** Renders the body once for each object, and reuses that on other pages. `place` tells the bodies apart. */
  cached(body: Body, place: string, key: object): string {
    const known = this.#engine.fragments.get(place) ?? new WeakMap()
    const fragment = known.get(key) ?? body().trim()
    this.#engine.fragments.set(place, known.set(key, fragment))
    return fragment
  }

  push(body: Body, name: string): string {
    const content = body()
    this.#stacks.set(name, (this.#stacks.get(name) ?? '') + content)
    return ''
  }

  prepend(body: Body, name: string): string {
    const content = body()
    this.#stacks.set(name, content + (this.#stacks.get(name) ?? ''))
    return ''
  }

  pushIf(body: Body, test: unknown, name: string): string {
    return test ? this.push(body, name) : ''
  }

  stackOnce(body: Body, method: 'push' | 'prepend', place: string, name: string, id?: string): string {
    return this.isFirst(place, id) ? this[method](body, name) : ''
  }

  stack(name: string): string {
    return `\uFDD0stack:${name}\uFDD1`
  }

  directive(name: string, ...args: never[]): string {
    const result = this.#engine.options.directives[name]?.(...args)
    if (isThenable(result)) throw new Error(`The directive @${name} must not be async.`)
    return toHtml(result)
  }

  condition(name: string, ...args: never[]): unknown {
    return this.#engine.options.conditions[name]?.(...args)
  }

  /** Safe inside a script element, and inside an attribute in single quotes. */
  json(value: unknown): string {
    const toEscape = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`
    return JSON.stringify(value ?? null).replace(/[<>&']/g, toEscape)
  }

  classAttribute(value: unknown): string {
    return `class="${toHtml(classNames(value))}"`
  }

  styleAttribute(value: unknown): string {
    const rules = namesOf(value).map((rule) => rule.replace(/;?$/, ';'))
    return `style="${toHtml(rules.join(' '))}"`
  }

  flag(name: string, isOn: unknown): string {
    return isOn ? name : ''
  }

  isSet(read: () => unknown[]): boolean {
    try {
      return read().every((value) => value !== undefined && value !== null)
    } catch {
      // As in PHP, a property of something missing is simply not set.
      return false
    }
  }

  isEmpty(value: unknown): boolean {
    if (value instanceof Html) return value.isEmpty()
    return !value || (typeof value === 'object' && Object.keys(value).length === 0)
  }

  iterate(items: unknown, parent: Variables | undefined, written: string, file: string, line: number): Turn[] {
    const doubt = doubtAbout(items, written)
    if (doubt) this.#problems.inform({file, line}, doubt)
    return turnsOf(items, parent)
  }
}

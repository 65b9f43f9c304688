import {isAbsolute, relative} from 'node:path'
import {messageOf} from 'docara-tag-registry/internal'

export interface Place {
  file: string
  line?: number
}

export interface Problem extends Place {
  /** An info message voices a doubt, and fails no build. */
  severity: 'error' | 'warning' | 'info'
  message: string
}

/** A mistake in the user's input, as opposed to a bug in the builder. */
export class InputError extends Error {
  readonly place: Place

  constructor(place: Place, message: string) {
    super(message)
    this.place = place
  }
}

/** A path as the user would type it. */
export function displayPath(file: string): string {
  const path = relative(process.cwd(), file)
  return path.startsWith('..') || isAbsolute(path) ? file : path || '.'
}

export function formatProblem({file, line, severity, message}: Problem): string {
  return `${displayPath(file)}${line ? `:${line}` : ''}: ${severity}: ${message}`
}

/** Collects everything that is wrong, so that one run reports it all, each thing once. */
export class Problems {
  readonly #found = new Map<string, Problem>()

  add(problem: Problem): void {
    this.#found.set(`${problem.file}:${problem.line}:${problem.message}`, problem)
  }

  warn({file, line}: Place, message: string): void {
    this.add({file, line, severity: 'warning', message})
  }

  inform({file, line}: Place, message: string): void {
    this.add({file, line, severity: 'info', message})
  }

  error({file, line}: Place, message: string): void {
    this.add({file, line, severity: 'error', message})
  }

  /** Records what was thrown, at `fallback` unless it knows its own place. */
  caught(error: unknown, fallback: Place): void {
    this.error(error instanceof InputError ? error.place : fallback, messageOf(error))
  }

  /** The result of a step, or `undefined` after recording why it failed. */
  attempt<Result>(place: Place, step: () => Result): Result | undefined {
    try {
      return step()
    } catch (error) {
      this.caught(error, place)
      return undefined
    }
  }

  list(): Problem[] {
    return [...this.#found.values()].sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0))
  }

  has(severity: Problem['severity']): boolean {
    return [...this.#found.values()].some((problem) => problem.severity === severity)
  }
}
